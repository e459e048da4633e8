/**
 * Helix runs a formatter in the folder of the document, but on `:write-all` gives it the name of whichever buffer has
 * the focus. So a name without a folder is checked against the text.
 */
import { readdirSync } from "node:fs";
import path from "node:path";
import { asPossible, hintOf } from "../../../shared/src/extensions/hint";
import type { FormatRequest } from "../../../shared/src/request";
import type { Resolution } from "../project";
import { statOf } from "../project/stat";
import { readTextFile } from "../project/text-file";

const COMMENT = /--.*|\{-[^]*?-\}/g;
const MODULE_LINE = /^>?\s*module\s+(?:[^\s.(]+\.)*([^\s.(]+)/m;
const HASKELL_FILE = /\.(?:l?hs|hsc|l?hs-boot)$/;

/** The settings for a text that came with this name. Where several files could be meant, none's code is harmed. */
export function resolveByText(name: string, text: string, resolve: (source: string) => Resolution): Resolution {
  if (path.basename(name) !== name || statOf(name)?.isDirectory()) return resolve(name);
  const module = moduleNameOf(text);
  const isNamesake = (file: string) => file.replace(/\..*/, "") === module;
  if (module !== "Main" && isNamesake(name)) return resolve(name);

  const neighbours = haskellFilesHere();
  const namesake = module === "Main" ? undefined : neighbours.find(isNamesake);
  if (namesake !== undefined) return resolve(namesake);
  const named = resolve(name);
  // A file that is new, or whose module line is, still belongs to a component of this folder.
  const unsaved = module === "Main" ? [] : [`${module}.hs`];
  const differs = (file: string) => settingsKey(resolve(file)) !== settingsKey(named);
  if (![...neighbours, ...unsaved].some(differs)) return named;

  const saved = neighbours.map((file) => ({ file, text: textOf(file) }));
  const rivals = saved.filter((each) => each.file === name || moduleNameOf(each.text) === module);
  const likeliest = soleLikeness(text, rivals);
  if (likeliest !== undefined) return resolve(likeliest);
  const candidates = new Set([name, ...rivals.map(({ file }) => file), ...unsaved]);
  return withDoubts(named, [...candidates].map(resolve));
}

/** Its last part, which names the file. */
function moduleNameOf(text: string): string {
  return MODULE_LINE.exec(text.replace(COMMENT, " "))?.[1] ?? "Main";
}

function haskellFilesHere(): string[] {
  try {
    return readdirSync(".").filter((file) => HASKELL_FILE.test(file) && statOf(file)?.isFile());
  } catch {
    return [];
  }
}

function textOf(file: string): string {
  const content = readTextFile(file);
  return content.ok ? content.text : "";
}

function settingsKey(resolution: Resolution): string {
  return JSON.stringify(resolution.ok && [resolution.request, resolution.isExcluded()]);
}

/** The file that shares with the text all the lines that any other does, and more. */
function soleLikeness(text: string, files: readonly { file: string; text: string }[]): string | undefined {
  const linesOf = (whole: string) => new Set(whole.split("\n").map((line) => line.replace(/\s/g, "")));
  const lines = [...linesOf(text)].filter((line) => line !== "");
  const [best, ...rest] = files
    .map((each) => {
      const own = linesOf(each.text);
      return { file: each.file, shared: new Set(lines.filter((line) => own.has(line))) };
    })
    .sort((left, right) => right.shared.size - left.shared.size);
  if (!best || best.shared.size === 0) return undefined;
  const isBeaten = ({ shared }: typeof best) =>
    shared.size < best.shared.size && [...shared].every((line) => best.shared.has(line));
  return rest.every(isBeaten) ? best.file : undefined;
}

/** Only what all the candidates have stays sure. */
function withDoubts(named: Resolution, candidates: readonly Resolution[]): Resolution {
  if (!named.ok) return named;
  const requests = candidates.flatMap((candidate): FormatRequest[] => (candidate.ok ? [candidate.request] : []));
  const packageExtensions = named.request.packageExtensions.filter((name) =>
    requests.every((request) => request.packageExtensions.includes(name)),
  );
  const extensionHints = requests.flatMap((request) => [
    ...hintOf("a file that the text may be", "possible", request.packageExtensions),
    ...request.extensionHints.map(asPossible),
  ]);
  const fileKind =
    named.request.fileKind === "haskell" && requests.some((request) => request.fileKind === "hsc")
      ? "unknown"
      : named.request.fileKind;
  return { ...named, request: { ...named.request, fileKind, packageExtensions, extensionHints } };
}
