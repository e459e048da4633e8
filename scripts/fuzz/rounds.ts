import fc from "fast-check";
import type { Style } from "../../shared/src/options/schema";
import { fail } from "../lib/commands";
import { modulesOf, readProject, type Texts } from "../lib/project-copy";
import { anyHazard, PRESUMED } from "./hazards";
import { anyMutations, mutate } from "./mutations";

/** A few edits are lost in a longer module, and the judges' time goes by length. */
const MAX_LENGTH = 8000;
/** Only for finding gaps. A module that needs others may get a few edits inside tokens, which is fair. */
const EXTENSIONS = new Set([...PRESUMED, "StarIsType", "TemplateHaskellQuotes", "MagicHash"]);

/** Modules that are formatted under one style, so that each tool starts once for many files. */
export interface Round {
  /** Where headers are looked for. */
  readonly project: string;
  readonly texts: Texts;
  readonly ghcFlags: readonly string[];
  readonly style: Partial<Style>;
}

/** Gives at most `limit` modules. */
export type Supply = (limit: number) => fc.Arbitrary<Omit<Round, "style">>;

/** Makes a mutant of a module. */
export type Mutator = fc.Arbitrary<(text: string) => string>;

export const anyEdits: Mutator = anyMutations.map((mutations) => (text) => mutate(text, EXTENSIONS, mutations));

/** One of the projects, with its .cabal files and mutants in place of some of its modules. */
export function mutantsOf(directories: readonly string[], mutator: Mutator): Supply {
  const projects = directories
    .map((project) => {
      const all = [...readProject(project)];
      return {
        project,
        originals: new Map(all.filter(([file, text]) => !file.endsWith(".hs") || text.length <= MAX_LENGTH)),
      };
    })
    .filter(({ originals }) => modulesOf(originals).length > 0);
  if (projects.length === 0) fail(`There is no module of at most ${MAX_LENGTH} characters to mutate.`);
  return (limit) =>
    fc
      .constantFrom(...projects)
      .chain(({ project, originals }) =>
        anyMutants(originals, limit, mutator).map((texts) => ({ project, texts, ghcFlags: [] })),
      );
}

function anyMutants(originals: Texts, limit: number, mutator: Mutator): fc.Arbitrary<Texts> {
  const modules = modulesOf(originals);
  const packages = [...originals].filter(([file]) => !file.endsWith(".hs"));
  const size = Math.min(limit, modules.length);
  const exactly = { minLength: size, maxLength: size };
  return fc.tuple(fc.subarray(modules, exactly), fc.array(mutator, exactly)).map(([files, changes]) => {
    const mutated = files.map((file, index) => [file, changes[index]?.(originals.get(file) ?? "") ?? ""] as const);
    return new Map([...packages, ...mutated]);
  });
}

/** Generated declarations that depend on their braces, parentheses and spaces. */
export const hazards: Supply = (limit) =>
  fc.array(anyHazard, { minLength: limit, maxLength: limit }).map((texts) => ({
    project: ".",
    texts: new Map(texts.map((text, index) => [`M${index}.hs`, text])),
    ghcFlags: ["Haskell2010", ...PRESUMED].map((name) => `-X${name}`),
  }));
