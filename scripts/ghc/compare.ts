import path from "node:path";
import type { Texts } from "../lib/project-copy";
import { headerFinder, symbolSettings } from "./cpp";
import type { Ghc } from "./ghc";
import { type Reading, readAll } from "./readings";

export interface Trial {
  /** Where headers are looked for. */
  readonly project: string;
  /** Modules and `.cabal` files. */
  readonly inputs: Texts;
  readonly outputs: Texts;
  /** The configuration and flags of the formatter, in any notation. */
  readonly options: string;
  readonly ghcFlags: readonly string[];
}

/** From the least telling to the worst. A "reordered" file differs only in its flags or in what it imports. */
const KINDS = ["unparsed", "alike", "reordered", "different"] as const;

export interface Finding {
  readonly kind: (typeof KINDS)[number];
  /** Where and how the readings differ, if they do. */
  readonly detail: string;
}

const UNPARSED: Finding = { kind: "unparsed", detail: "" };
const SORTS = /sort-(?:constraints|derived-classes|deriving-clauses)\W+true/;

/** For each output, whether GHC reads it as it reads the input, with the CPP symbols unset and with them set. */
export function compareWithGhc(ghc: Ghc, { project, inputs, outputs, options, ghcFlags }: Trial): Map<string, Finding> {
  const headersOf = headerFinder(project);
  const cabalFiles = [...inputs].filter(([file]) => file.endsWith(".cabal"));
  const pairs = [...outputs].flatMap(([file, output]) => {
    const text = inputs.get(file) ?? "";
    const headers = headersOf(text);
    const packages = nearestPackages(cabalFiles, path.dirname(file));
    return symbolSettings([text, ...headers.values()]).map((symbols) => {
      const before = { file, text, packages, headers, flags: [...ghcFlags, ...symbols], anyOrder: SORTS.test(options) };
      return [before, { ...before, text: output }] as const;
    });
  });
  const readings = readAll(ghc, pairs.flat());
  const findings = new Map<string, Finding>();
  pairs.forEach(([{ file }], index) => {
    const [before, after] = readings.slice(2 * index, 2 * index + 2);
    if (before && after) findings.set(file, worst([...compare(before, after), findings.get(file) ?? UNPARSED]));
  });
  return findings;
}

function nearestPackages(cabalFiles: readonly (readonly [string, string])[], directory: string): Texts {
  const here = cabalFiles.filter(([file]) => path.dirname(file) === directory);
  return here.length > 0 || directory === "." ? new Map(here) : nearestPackages(cabalFiles, path.dirname(directory));
}

function worst(findings: readonly Finding[]): Finding {
  return findings.reduce((left, right) => (KINDS.indexOf(right.kind) > KINDS.indexOf(left.kind) ? right : left));
}

function compare(before: Reading, after: Reading): Finding[] {
  if ("refusal" in before) return [UNPARSED];
  if ("refusal" in after) return [{ kind: "different", detail: `the output does not parse: ${after.refusal}` }];
  const findings = before.parts.map(({ line, fingerprint }, index): Finding => {
    if (fingerprint === after.parts[index]?.fingerprint) return { kind: "alike", detail: "" };
    const part = ["flags", "header", "imports"][index] ?? "declaration";
    return {
      kind: part === "flags" || part === "imports" ? "reordered" : "different",
      detail: `the ${part} at line ${line}`,
    };
  });
  if (after.parts.length > before.parts.length) findings.push({ kind: "different", detail: "a declaration was added" });
  return findings;
}
