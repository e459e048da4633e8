import type { Finished, JobQueue } from "./job-queue";

/** Many times what the limit of nesting needs. Only what is used costs memory. */
const STACK_MB = 32;

export interface Thread {
  /** Takes jobs until none is left, and then ends. Gives the error if one ended it early. */
  work(queue: JobQueue, receive: (finished: Finished) => void): Promise<Error | undefined>;
}

export async function startThread(): Promise<Thread> {
  // Most runs need no worker, and the module takes some milliseconds to load.
  const { Worker } = await import("node:worker_threads");
  const worker = new Worker(new URL("cli-worker.js", import.meta.url), { resourceLimits: { stackSizeMb: STACK_MB } });
  const ended = new Promise<Error | undefined>((resolve) => {
    let failure: Error | undefined;
    // All its messages have arrived by the time that it exits, but not yet when it fails.
    worker.on("error", (error) => (failure = error)).on("exit", () => resolve(failure));
  });
  return {
    work(queue, receive) {
      worker.on("message", receive).postMessage(queue);
      return ended;
    },
  };
}
