import { isCollection, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from "yaml";
import type { Document, ScalarTag } from "yaml";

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
  | { readonly ok: false; readonly error: SettingsNotice };

/** Haskell's YAML library reads numbers as YAML 1.2 does, but booleans as YAML 1.1 does. */
const OLD_BOOLEANS: ScalarTag = {
  tag: "tag:yaml.org,2002:bool",
  default: true,
  test: /^(?:[Yy]|[Yy]es|YES|[Oo]n|ON|[Nn]|[Nn]o|NO|[Oo]ff|OFF)$/,
  resolve: (word) => /^(?:y|on)/i.test(word),
};

/** Bounds what nested aliases may expand to. */
const MAX_ALIAS_COUNT = 10_000;

/** Under the `textKeys`, a number is taken as it was written, so that 0.20 is not 0.2. */
export function readYaml(text: string, textKeys: readonly string[] = []): YamlResult {
  const lineCounter = new LineCounter();
  const document = parseDocument(withPlainSpacing(text), {
    customTags: [OLD_BOOLEANS],
    lineCounter,
    logLevel: "error",
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const notice = (offset: number, message: string): SettingsNotice => {
    const { line, col } = lineCounter.linePos(offset);
    return { message, line: Math.max(line, 1), column: Math.max(col, 1) };
  };

  const [error] = document.errors;
  if (error) {
    const message = error.code === "MULTIPLE_DOCS" ? "a second document starts here" : error.message;
    return { ok: false, error: notice(error.pos[0], `invalid YAML: ${message}`) };
  }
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
