/**
 * Copies a tree out of WebAssembly memory, many times faster than a tree cursor would. It depends on the layout of
 * `Subtree` in tree-sitter's subtree.h, which is why web-tree-sitter is pinned to one version.
 */
import { Token } from "../source/lexer";
import { MAX_NESTING } from "../source/limits";
import { tooDeep, unexpected } from "./errors";
import type { FlatTree, Source } from "./flat-tree";
import { isNesting, Rule } from "./rules";

// A subtree is two words: a small leaf in place, or the address of a heap record that has its children before it.
const SUBTREE_WORDS = 2;
const IS_INLINE = 1;
const INLINE_SIZE_SHIFT = 24;
// Words of the heap record.
const SIZE = 4;
const ERROR_COST = 8;
const CHILD_COUNT = 9;
const SYMBOL = 10;

/** A token is a leaf and starts at most six other nodes. */
const NODES_PER_TOKEN = 7;
const BYTES_PER_NODE = 13;
const BYTES_PER_STAND_IN = 2;
const IN_TERM = 1;

/** A flat tree lives only until it is lowered, so all but the largest share one buffer. */
const sharedBuffer = new ArrayBuffer(8 * 1024 * 1024);

/** `rules` has a `Rule` for each symbol of the grammar. Throws a SourceError if the text did not parse. */
export function flatten(heap: Int32Array, treeAddress: number, rules: Uint8Array, source: Source): FlatTree {
  const { text, tokens, extensions } = source;
  const { types, starts: tokenStarts, ends: tokenEnds } = tokens;
  const room = (tokens.count + 1) * NODES_PER_TOKEN;
  const size = room * BYTES_PER_NODE;
  const buffer = size <= sharedBuffer.byteLength ? sharedBuffer : new ArrayBuffer(size);
  const starts = new Int32Array(buffer, 0, room);
  const ends = new Int32Array(buffer, room * 4, room);
  const nexts = new Int32Array(buffer, room * 8, room);
  const kinds = new Uint8Array(buffer, room * 12, room);

  const root = treeAddress >>> 2;
  const failed = heap[((heap[root] ?? 0) >>> 2) + ERROR_COST] !== 0;
  // A subtree to visit (twice its word, plus IN_TERM), or the complement of a node to close.
  const pending = [root * 2];
  let count = 0;
  let token = 0;
  let end = 0;
  let depth = 0;
  // Until a node is closed, `nexts` holds its parent.
  let parent = 0;

  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    if (entry < 0) {
      const node = ~entry;
      parent = nexts[node] ?? 0;
      nexts[node] = count;
      ends[node] = end;
      if (count === node + 1) starts[node] = end;
      if (isNesting(kinds[node] ?? 0)) depth--;
      continue;
    }

    const first = heap[entry >> 1] ?? 0;
    let bytes: number;
    if ((first & IS_INLINE) !== 0) {
      bytes = (heap[(entry >> 1) + 1] ?? 0) >>> INLINE_SIZE_SHIFT;
    } else {
      const record = first >>> 2;
      const children = heap[record + CHILD_COUNT] ?? 0;
      const symbol = (heap[record + SYMBOL] ?? 0) & 0xffff;
      const rule: Rule = symbol < rules.length ? (rules[symbol] ?? 0) : 0;
      if (children > 0) {
        if (rule === Rule.Unknown && !failed) throw new Error(`Lowering does not know symbol ${symbol} of the grammar`);
        const inTerm = rule === Rule.Term ? IN_TERM : 0;
        if (rule !== Rule.Unknown && rule !== Rule.Spliced && (entry & inTerm) === 0) {
          if (isNesting(rule) && ++depth > MAX_NESTING) throw tooDeep(tokenStarts[token] ?? 0);
          kinds[count] = rule;
          starts[count] = tokenStarts[token] ?? 0;
          nexts[count] = parent;
          parent = count++;
          pending.push(~parent);
        }
        for (let child = 1; child <= children; child++) pending.push((record - child * SUBTREE_WORDS) * 2 + inTerm);
        continue;
      }
      if (rule >= Rule.RefusedToken && token < tokens.count) {
        const offset = tokenStarts[token] ?? 0;
        throw rule === Rule.RefusedNesting ? tooDeep(offset) : unexpected(source, offset, rule === Rule.RefusedLayout);
      }
      bytes = heap[record + SIZE] ?? 0;
      // In a block the items speak for themselves. In brackets a layout semicolon is often a mistake.
      const around: Rule = kinds[parent] ?? 0;
      if (rule === Rule.LayoutSemicolon && (around === Rule.Parens || around === Rule.Pragma)) {
        kinds[count] = Token.Semicolon;
        starts[count] = ends[count] = tokenStarts[token] ?? 0;
        nexts[count] = ++count;
      }
    }

    // A leaf covers a run of stand-ins, each of which is a token.
    for (; bytes > 0; bytes -= BYTES_PER_STAND_IN) {
      kinds[count] = types[token] ?? 0;
      starts[count] = tokenStarts[token] ?? 0;
      ends[count] = end = tokenEnds[token++] ?? 0;
      nexts[count] = ++count;
    }
  }

  if (failed || token !== tokens.count) throw unexpected(source, text.length, false);
  return { text, tokens, extensions, kinds, starts, ends, nexts, looseCommands: new Set() };
}
