import type { Finished, JobQueue } from "./job-queue";
import type { ThreadSettings } from "./thread-formatter";

/** Many times what the limit of nesting needs. Only what is used costs memory. */
const STACK_MB = 32;

export interface Thread {
  /** Takes jobs until the queue is empty. Gives the error if one ended the thread. */
  work(queue: JobQueue, receive: (finished: Finished) => void): Promise<Error | undefined>;
  stop(): void;
}

export async function startThread(settings: ThreadSettings): Promise<Thread> {
  // Most runs need no worker, and the module takes some milliseconds to load.
  const { Worker } = await import("node:worker_threads");
  const worker = new Worker(new URL("cli-worker.js", import.meta.url), {
    workerData: settings,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  /** The queues that the worker has not yet found empty, oldest first. */
  const rounds: { receive: (finished: Finished) => void; end: (error?: Error) => void }[] = [];
  let failure: Error | undefined;
  let exited = false;
  worker
    .on("message", (finished: Finished | null) => (finished ? rounds[0]?.receive(finished) : rounds.shift()?.end()))
    .on("error", (error) => (failure = error))
    // All its messages have arrived by the time that it exits, but not yet when it fails.
    .on("exit", () => {
      exited = true;
      for (const { end } of rounds.splice(0)) end(failure);
    });
  return {
    work(queue, receive) {
      if (exited) return Promise.resolve(failure);
      worker.postMessage(queue);
      return new Promise((end) => rounds.push({ receive, end }));
    },
    stop: () => void worker.terminate(),
  };
}
