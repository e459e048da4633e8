import { Worker } from "node:worker_threads";
import type { FromWorker } from "./job";
import type { StartWorker } from "./worker-port";

const RESOURCE_LIMITS = {
  /** The core recurses once for each level of nesting, through many frames. */
  stackSizeMb: 64,
  /** Room for the trees of a large declaration to die young. V8 would take more, for no further gain. */
  maxYoungGenerationSizeMb: 24,
};

export function nodeWorker(entry: URL): StartWorker {
  return (listener) => {
    const worker = new Worker(entry, { resourceLimits: RESOURCE_LIMITS, stdout: true });
    // The process's own standard output carries the protocol.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    worker.on("message", (message: FromWorker) => listener.receive(message));
    worker.on("error", (error) => {
      console.error(error);
      listener.ended(error.message);
    });
    worker.on("exit", () => listener.ended());
    return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
  };
}
