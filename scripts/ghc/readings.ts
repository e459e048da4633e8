import fs from "node:fs";
import path from "node:path";
import type { Texts } from "../lib/project-copy";
import { digest, type Ghc } from "./ghc";

/** A module, and all else that GHC's reading of it depends on. */
export interface Subject {
  readonly file: string;
  readonly text: string;
  /** The `.cabal` files of its package. */
  readonly packages: Texts;
  readonly headers: Texts;
  readonly flags: readonly string[];
  /** The order of constraints and of what is derived does not count. */
  readonly anyOrder: boolean;
}

/** The flags in force, the header, the imports, or one declaration. */
export interface Part {
  readonly line: number;
  readonly fingerprint: string;
}

export type Reading = { readonly parts: readonly Part[] } | { readonly refusal: string };

/** Has GHC read the subjects that it has not read before, all in one process, and gives a way to look them up. */
export function readAll(ghc: Ghc, subjects: readonly Subject[]): (subject: Subject) => Reading {
  const answers = path.join(ghc.home, "answers");
  fs.mkdirSync(answers, { recursive: true });
  const recordOf = ({ packages, headers, ...rest }: Subject): string =>
    path.join(answers, digest([rest, [...packages], [...headers]]));
  const records = subjects.map((subject) => [recordOf(subject), subject] as const);
  const unread = new Map(records.filter(([record]) => !fs.existsSync(record)));
  const scratch = fs.mkdtempSync(path.join(ghc.home, "run-"));
  const folder = (index: number): string => path.join(path.basename(scratch), String(index));
  const replies = ghc.ask([...unread.values()].map((subject, index) => stage(ghc, folder(index), subject)));
  [...unread.keys()].forEach((record, index) => {
    fs.writeFileSync(record, (replies[index] ?? "").replaceAll(`${folder(index)}/project/`, ""));
  });
  fs.rmSync(scratch, { recursive: true });
  return (subject) => readingOf(fs.readFileSync(recordOf(subject), "utf8"));
}

/** Writes a subject's files into a folder of its own, and gives the request for the reader. */
function stage(ghc: Ghc, folder: string, { file, text, packages, headers, flags, anyOrder }: Subject): string {
  const write = (place: string, texts: Texts): string[] =>
    [...texts].map(([name, content]) => {
      const relative = path.join(folder, place, name);
      fs.mkdirSync(path.dirname(path.join(ghc.home, relative)), { recursive: true });
      fs.writeFileSync(path.join(ghc.home, relative), content);
      return relative;
    });
  write("include", headers);
  const [module, ...cabalFiles] = write("project", new Map([[file, text], ...packages]));
  const fields = [module, cabalFiles, [...flags, `-I${folder}/include`]].map((field) => JSON.stringify(field));
  return `(${fields.join()},${anyOrder ? "True" : "False"})`;
}

function readingOf(reply: string): Reading {
  const [outcome, ...words] = reply.split(" ");
  if (outcome !== "read") return { refusal: words.join(" ") };
  const parts = words.map((word) => word.split(":"));
  return { parts: parts.map(([line, fingerprint = ""]) => ({ line: Number(line), fingerprint })) };
}
