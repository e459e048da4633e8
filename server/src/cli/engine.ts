import { setFlagsFromString } from "node:v8";

/** Below this much source, V8's optimising compilers cost more than they save. */
const SHORT_RUN_BYTES = 300_000;
/** Below this much, V8 does best with its middle compiler alone, which is on by default from version 13. */
const MIDDLING_RUN_BYTES = 15_000_000;

/**
 * Fits V8 to the length of the run. Call this before any WebAssembly is compiled, but as late as that allows:
 * once a flag has changed, Node's own modules load without their bytecode.
 */
export function tuneEngine(sourceBytes: number): void {
  if (sourceBytes < SHORT_RUN_BYTES) setFlagsFromString("--liftoff-only --wasm-lazy-validation --no-opt");
  // Node 20 optimises a printer function before it has met most kinds of node, and then has to start over. Its
  // inlining takes more time from the other threads than it gives back. Later versions do not know the first flag.
  else if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000 --no-turbo-inlining");
  else if (parseInt(process.versions.v8) >= 13 && sourceBytes < MIDDLING_RUN_BYTES) setFlagsFromString("--no-turbofan");
}

/** The runtime of the standalone file. */
declare const Bun: { gc(wait: boolean): void } | undefined;

const BYTES_PER_COLLECTION = 200_000;
let uncollectedBytes = 0;

/** Call this after each file. Left alone, Bun lets the heap grow to twice the size, and is no faster for it. */
export function collectGarbage(sourceBytes: number): void {
  if (typeof Bun === "undefined" || (uncollectedBytes += sourceBytes) < BYTES_PER_COLLECTION) return;
  uncollectedBytes = 0;
  Bun.gc(false);
}
