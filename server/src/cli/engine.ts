import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** The runtime of the standalone file. */
declare const Bun: { gc(wait: boolean): void } | undefined;

/** Below this much source, V8's optimising compilers cost more than they save. */
const SHORT_RUN_BYTES = 300_000;
/** Below this much, V8 does best with its middle compiler alone. */
const MIDDLING_RUN_BYTES = 15_000_000;
const BYTES_PER_TENDING = 100_000;
/** The trees of most files die within this much. */
const YOUNG_HEAP_BYTES = 16 * 2 ** 20;

/** Node 24 to 26 have a middle compiler, and let the young generation grow large. A later one may lack the flags. */
const isNewV8 = /^1[34]\./.test(process.versions.v8);

/**
 * Fits V8 to the length of the run. Call this before any WebAssembly is compiled, but as late as that allows:
 * once a flag has changed, Node's own modules load without their bytecode.
 */
export function tuneEngine(sourceBytes: number): void {
  if (sourceBytes < SHORT_RUN_BYTES) setFlagsFromString("--liftoff-only --wasm-lazy-validation --no-opt");
  // Node 20 optimises a printer function before it has met most kinds of node, and then has to start over. Its
  // inlining takes more time from the other threads than it gives back. Later versions do not know the first flag.
  else if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000 --no-turbo-inlining");
  else if (isNewV8 && sourceBytes < MIDDLING_RUN_BYTES) setFlagsFromString("--no-turbofan");
}

let untendedBytes = 0;

/** Call this after each file. Left alone, Bun and newer Nodes take up to twice the memory, and are no faster for it. */
export function tendHeap(sourceBytes: number): void {
  if ((untendedBytes += sourceBytes) < BYTES_PER_TENDING) return;
  untendedBytes = 0;
  if (typeof Bun !== "undefined") Bun.gc(false);
  else if (isNewV8 && youngHeapBytes() >= YOUNG_HEAP_BYTES) setFlagsFromString("--semi-space-growth-factor=1");
}

function youngHeapBytes(): number {
  return getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")?.space_size ?? 0;
}
