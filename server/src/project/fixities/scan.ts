/** Reads what a module says about operators from its text alone, which is fast and survives CPP and broken code. */
import { parseFixity } from "../../../../shared/src/fixity/declarations";
import type { FixityOverride } from "../../../../shared/src/fixity/settings";
import { withMembersOfBase } from "./base-members";
import { codeOf } from "./code-text";

export interface ScannedModule {
  readonly name: string;
  readonly fixities: readonly FixityOverride[];
  readonly passedOn: readonly PassedOn[];
}

/** An import of which the module exports all or a part. */
export interface PassedOn {
  readonly module: string;
  /** As `module M`; or name by name, from the import's list; or name by name, if they are from this import at all. */
  readonly how: "whole" | "listed" | "perhaps";
  /** Whether the operator gets through, if the imported module has it. */
  readonly passes: (operator: string) => boolean;
}

interface ScannedImport {
  readonly module: string;
  readonly qualifier: string;
  readonly qualifiedOnly: boolean;
  /** It has a list, and not one of what it hides. */
  readonly listed: boolean;
  readonly brings: (operator: string) => boolean;
}

const MODULE = String.raw`\p{Lu}[\p{L}\p{N}_'.]*`;
const HEADER = new RegExp(String.raw`^\s*module\s+(${MODULE})([^]*?)\bwhere\b`, "u");
const EXPORTED_MODULE = new RegExp(String.raw`\bmodule\s+(${MODULE})`, "gu");
const IMPORT = new RegExp(
  String.raw`^import\s+(?:safe\s+)?(qualified\s+)?(?:"[^"]*"\s*)?(${MODULE})(\s+qualified)?(?:\s+as\s+(${MODULE}))?(\s+hiding)?(.*(?:\s*\n[ \t].*)*)`,
  "gmu",
);
/** A name in a list, with its qualifier. */
const NAME = /((?:\p{Lu}[\p{L}\p{N}_']*\.)*)([\p{L}_][\p{L}\p{N}_']*|(?:(?![(),])[\p{S}\p{P}])+)/gu;
const FIXITY = /^[ \t]*(infix[lr]?)[ \t]+(?:(\d)\s+)?(?:(?:type|data)\s+)?([^\s,]+(?:\s*,\s*[^\s,]+)*)/gm;

/** `rewriteList` is applied to the list of exports and to that of each import before they are read. */
export function scanModule(text: string, rewriteList = withMembersOfBase): ScannedModule {
  const code = codeOf(text);
  const [, name = "Main", exports = ""] = HEADER.exec(code) ?? [];
  return {
    name,
    fixities: declaredFixities(code),
    passedOn: exports.trim() ? passedOn(rewriteList(exports), importsOf(code, rewriteList)) : [],
  };
}

export function importedModules(text: string): string[] {
  return [...new Set([...codeOf(text).matchAll(IMPORT)].map(([, , module = ""]) => module))];
}

function declaredFixities(code: string): FixityOverride[] {
  return [...code.matchAll(FIXITY)].flatMap(([, keyword, precedence = "9", operators = ""]) => {
    const parsed = parseFixity(`${keyword} ${precedence} ${operators.replace(/\s/g, "")}`);
    return parsed.ok ? parsed.value : [];
  });
}

function importsOf(code: string, rewriteList: (list: string) => string): ScannedImport[] {
  const imports = [...code.matchAll(IMPORT)].map(([, before, module = "", after, alias, hiding, list = ""]) => {
    const names = new Set(namesIn(rewriteList(list)).map(({ name }) => name));
    const listed = !hiding && list.includes("(");
    const brings = (operator: string) => names.has(operator) === listed;
    return {
      module,
      qualifier: alias ?? module,
      qualifiedOnly: Boolean(before ?? after),
      listed,
      brings,
    };
  });
  if (imports.some(({ module }) => module === "Prelude")) return imports;
  return [
    ...imports,
    { module: "Prelude", qualifier: "Prelude", qualifiedOnly: false, listed: false, brings: () => true },
  ];
}

function passedOn(exports: string, imports: readonly ScannedImport[]): PassedOn[] {
  const wholes = new Set([...exports.matchAll(EXPORTED_MODULE)].map(([, qualifier]) => qualifier));
  const names = namesIn(exports.replace(EXPORTED_MODULE, ""));
  return imports.flatMap(({ module, qualifier, qualifiedOnly, listed, brings }): PassedOn[] => {
    if (!qualifiedOnly && wholes.has(qualifier)) return [{ module, how: "whole", passes: brings }];
    const reachable = names.filter((item) => (item.qualifier ? item.qualifier === qualifier : !qualifiedOnly));
    const passed = new Set(reachable.map(({ name }) => name).filter(brings));
    return passed.size > 0
      ? [{ module, how: listed ? "listed" : "perhaps", passes: (operator) => passed.has(operator) }]
      : [];
  });
}

function namesIn(list: string): { qualifier: string; name: string }[] {
  return [...list.matchAll(NAME)].map(([, qualifier = "", name = ""]) => ({ qualifier: qualifier.slice(0, -1), name }));
}
