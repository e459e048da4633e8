import { setFlagsFromString } from "node:v8";

/** Below this much source, optimising the parser's WebAssembly costs more than it saves. */
const SHORT_RUN_BYTES = 400_000;

/** Call this before any WebAssembly is compiled. */
export function tuneEngine(sourceBytes: number): void {
  if (sourceBytes < SHORT_RUN_BYTES) setFlagsFromString("--liftoff-only");
}
