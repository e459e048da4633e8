import path from "node:path";
import type { Texts } from "../lib/project-copy";
import { headerFinder, symbolSettings } from "./cpp";
import type { Ghc } from "./ghc";
import { type Reading, readAll, type Subject } from "./readings";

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

/** For each output of each trial, whether GHC reads it as it reads the input, with the CPP symbols unset and set. */
export function compareWithGhc(ghc: Ghc, trials: readonly Trial[]): Map<string, Finding>[] {
  const pairsByTrial = trials.map(pairsOf);
  const readings = readAll(ghc, pairsByTrial.flat(2));
  return pairsByTrial.map((pairs) => {
    const findings = new Map<string, Finding>();
    for (const [before, after] of pairs) {
      const own = compare(readings(before), readings(after));
      findings.set(before.file, worst([...own, findings.get(before.file) ?? UNPARSED]));
    }
    return findings;
  });
}

function pairsOf({ project, inputs, outputs, options, ghcFlags }: Trial): [before: Subject, after: Subject][] {
  const headersOf = headerFinder(project);
  const cabalFiles = [...inputs].filter(([file]) => file.endsWith(".cabal"));
  return [...outputs].flatMap(([file, output]) => {
    const text = inputs.get(file) ?? "";
    const headers = headersOf(text);
    const packages = nearestPackages(cabalFiles, path.dirname(file));
    return symbolSettings([text, ...headers.values()]).map((symbols): [Subject, Subject] => {
      const before = { file, text, packages, headers, flags: [...ghcFlags, ...symbols], anyOrder: SORTS.test(options) };
      return [before, { ...before, text: output }];
    });
  });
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
