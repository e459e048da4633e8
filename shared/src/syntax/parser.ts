import { Language, Parser, type Tree } from "web-tree-sitter";
import type { Extensions } from "../source/extensions";
import { lex, Token, type Lexed } from "../source/lexer";
import { STAND_INS } from "../source/lexer/view";
import { MAX_TOKENS } from "../source/limits";
import { SourceError } from "../source/source-error";
import { outOfStack } from "./errors";
import type { FlatTree, Source } from "./flat-tree";
import { flatten } from "./flatten";
import { lowerModule } from "./lower/module";
import { withMissingExtension } from "./missing-extension";
import { ruleNamed } from "./rules";
import type { Module } from "./tree";

type SourceType = "module" | "sig";

export interface HaskellParser {
  /** Throws a SourceError. */
  parse(text: string, lexed: Lexed, extensions: Extensions, sourceType: SourceType): Module;
}

/** Emscripten turns the options it is given into the running module, and keeps this view of its memory fresh. */
interface Runtime {
  readonly wasmBinary: Uint8Array;
  readonly HEAP32: Int32Array;
}

/** web-tree-sitter has one runtime per thread, however often it is initialised. */
let runtime: Promise<Runtime> | undefined;

/** As much as tree-sitter takes at a time. */
const CHUNK = 5000;

async function startRuntime(wasmBinary: Uint8Array): Promise<Runtime> {
  const module = { wasmBinary, HEAP32: new Int32Array(), locateFile: (name: string) => name };
  await Parser.init(module as Parameters<typeof Parser.init>[0]);
  return module;
}

const addressOf = (tree: Tree): number => (tree as unknown as [number])[0];

/** In a signature file, the first word stands for `module`. It follows its column mark. */
function viewOf(text: string, { view, tokens }: Lexed, sourceType: SourceType): Uint16Array {
  if (sourceType === "module" || text.slice(tokens.starts[0], tokens.ends[0]) !== "signature") return view();
  return view().with(1, STAND_INS[Token.Module] ?? 0);
}

export async function loadParser(wasm: { runtime: Uint8Array; grammar: Uint8Array }): Promise<HaskellParser> {
  const memory = await (runtime ??= startRuntime(wasm.runtime));
  const language = await Language.load(wasm.grammar);
  const parser = new Parser().setLanguage(language);
  const rules = Uint8Array.from({ length: language.nodeTypeCount }, (_, symbol) =>
    ruleNamed(language.nodeTypeForId(symbol) ?? ""),
  );

  function parseView(view: Uint16Array, source: Source): FlatTree {
    const tree = parser.parse(
      (at) => Reflect.apply(String.fromCharCode, null, view.subarray(at, at + CHUNK)) as string,
    );
    if (tree === null) throw new Error("tree-sitter gave no tree");
    try {
      return flatten(memory.HEAP32, addressOf(tree), rules, source);
    } finally {
      tree.delete();
    }
  }

  function parseOnce(text: string, lexed: Lexed, extensions: Extensions, sourceType: SourceType): Module {
    if (lexed.tokens.count > MAX_TOKENS) {
      const cause = `the text is longer than the limit of ${MAX_TOKENS.toLocaleString("en")} tokens`;
      throw new SourceError("limit", cause, lexed.tokens.starts[MAX_TOKENS] ?? 0);
    }
    const tree = parseView(viewOf(text, lexed, sourceType), { text, tokens: lexed.tokens, extensions });
    try {
      return lowerModule(tree);
    } catch (thrown) {
      // Brackets and runs of prefixes can each stay within the limit and still exhaust the stack together.
      throw thrown instanceof RangeError ? outOfStack() : thrown;
    }
  }

  return {
    parse(text, lexed, extensions, sourceType) {
      try {
        return parseOnce(text, lexed, extensions, sourceType);
      } catch (thrown) {
        if (!(thrown instanceof SourceError)) throw thrown;
        const retry = (more: Extensions): Module => parseOnce(text, lex(text, more), more, sourceType);
        throw withMissingExtension(thrown, text, extensions, retry);
      }
    },
  };
}
