import { isCollection, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from "yaml";
import type { Document, ScalarTag } from "yaml";
import { indentContinuations, isTolerated } from "./lenient-yaml";

/** A message about a place in a settings file. Lines and columns count from 1. */
export interface SettingsNotice {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export type YamlResult =
  | {
      readonly ok: true;
      readonly value: unknown;
      /** Puts a message at the key or item that the path leads to, or as near to it as the text allows. */
      readonly noticeAt: (path: readonly (string | number)[], message: string) => SettingsNotice;
    }
  | YamlFailure;

interface YamlFailure {
  readonly ok: false;
  readonly error: SettingsNotice;
}

/** Where a text came from, so that it may `!include` others, as a package.yaml may. */
export interface YamlSource {
  readonly file: string;
  include(name: string): (YamlSource & { readonly ok: true; readonly text: string }) | YamlFailure;
}

/** Haskell's YAML library reads numbers as YAML 1.2 does, but booleans as YAML 1.1 does. */
const OLD_BOOLEANS: ScalarTag = {
  tag: "tag:yaml.org,2002:bool",
  default: true,
  test: /^(?:[Yy]|[Yy]es|YES|[Oo]n|ON|[Nn]|[Nn]o|NO|[Oo]ff|OFF)$/,
  resolve: (word) => /^(?:y|on)/i.test(word),
};

/** Bounds what nested aliases may expand to. */
const MAX_ALIAS_COUNT = 10_000;

interface Parsed {
  readonly ok: true;
  readonly document: Document;
  readonly notice: (offset: number, message: string) => SettingsNotice;
}

/** Under the `textKeys`, a number is taken as it was written, so that 0.20 is not 0.2. */
export function readYaml(text: string, textKeys: readonly string[] = [], source?: YamlSource): YamlResult {
  const parsed = parseWithIncludes(text, source, []);
  if (!parsed.ok) return parsed;
  const { document, notice } = parsed;
  try {
    const alias = findBadAlias(document);
    if (alias) return { ok: false, error: notice(alias.offset, alias.message) };
    if (textKeys.length > 0) keepNumbersAsText(document, textKeys);
    const value: unknown = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
    return { ok: true, value, noticeAt: (path, message) => notice(offsetOf(document.contents, path), message) };
  } catch (failure) {
    return { ok: false, error: notice(0, `invalid YAML: ${(failure as Error).message}`) };
  }
}

/** An included document takes the place of its name, so its anchors can be used further down. */
function parseWithIncludes(text: string, source: YamlSource | undefined, trail: string[]): Parsed | YamlFailure {
  const parsed = parseLeniently(withPlainSpacing(text));
  if (!parsed.ok || !source) return parsed;
  let failure: YamlFailure | undefined;
  visit(parsed.document, {
    Scalar(_key, { tag, value, range }) {
      if (tag !== "!include") return undefined;
      const fail = (cause: string) => {
        failure = { ok: false, error: parsed.notice(range?.[0] ?? 0, `cannot include ${String(value)}: ${cause}`) };
        return visit.BREAK;
      };
      const named = source.include(String(value));
      if (!named.ok) return fail(named.error.message);
      if ([...trail, source.file].includes(named.file)) return fail("it leads back to itself");
      const inner = parseWithIncludes(named.text, named, [...trail, source.file]);
      if (!inner.ok) return fail(`line ${inner.error.line}: ${inner.error.message}`);
      return inner.document.contents ?? parsed.document.createNode(null);
    },
  });
  return failure ?? parsed;
}

function parseLeniently(text: string): Parsed | YamlFailure {
  const asWritten = parse(text, new Map());
  if (asWritten.ok) return asWritten;
  const { text: indented, shifts } = indentContinuations(text);
  return indented === text ? asWritten : parse(indented, shifts);
}

/** `shifts` are the columns that were added to some lines. */
function parse(text: string, shifts: ReadonlyMap<number, number>): Parsed | YamlFailure {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    customTags: [OLD_BOOLEANS],
    lineCounter,
    logLevel: "error",
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const notice = (offset: number, message: string): SettingsNotice => {
    const { line, col } = lineCounter.linePos(offset);
    return { message, line: Math.max(line, 1), column: Math.max(col - (shifts.get(line) ?? 0), 1) };
  };
  const error = document.errors.find((found) => !isTolerated(found));
  if (!error) return { ok: true, document, notice };
  const message = error.code === "MULTIPLE_DOCS" ? "a second document starts here" : error.message;
  return { ok: false, error: notice(error.pos[0], `invalid YAML: ${message}`) };
}

/** YAML takes neither tabs as indentation nor the no-break spaces of text from a web page, but their meaning is plain. */
function withPlainSpacing(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ")
    .replace(/^[ \t]+/gm, (indentation) => indentation.replaceAll("\t", "    "));
}

function keepNumbersAsText(document: Document, keys: readonly string[]): void {
  visit(document, {
    Pair(_key, { key, value }) {
      if (!isScalar(key) || !keys.includes(String(key.value))) return;
      if (isScalar(value) && typeof value.value === "number") value.value = value.source;
    },
  });
}

function findBadAlias(document: Document): { offset: number; message: string } | undefined {
  const anchors = new Map<string, unknown>();
  let found: { offset: number; message: string } | undefined;
  visit(document, {
    Value(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
    },
    Alias(_key, alias, ancestors) {
      const target = anchors.get(alias.source);
      if (target !== undefined && !ancestors.some((ancestor) => ancestor === target)) return undefined;
      const fault = target === undefined ? "has no anchor above it" : "forms a cycle: it lies inside its own anchor";
      found = { offset: alias.range?.[0] ?? 0, message: `the alias *${alias.source} ${fault}` };
      return visit.BREAK;
    },
  });
  return found;
}

function offsetOf(root: unknown, path: readonly (string | number)[]): number {
  let node = root;
  let marker = root;
  for (const step of path) {
    if (!isCollection(node)) break;
    if (isMap(node)) {
      // Of duplicate keys the last one counts.
      const pair = node.items.findLast(({ key }) => isScalar(key) && String(key.value) === step);
      if (!pair) break;
      marker = pair.key;
      node = pair.value;
    } else marker = node = node.items[Number(step)];
  }
  return (isNode(marker) ? marker.range?.[0] : undefined) ?? 0;
}
