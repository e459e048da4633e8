import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import type { Formatter } from "../../../shared/src/formatter";
import { crash, runJob, type Job } from "./job";
import { takeJobs, type Finished, type JobQueue } from "./job-queue";
import type { Outcome } from "./outcome";
import { nextTurn } from "./signals";

/** A thread has to start and warm up, which pays only if it gets about this much source. */
const BYTES_PER_THREAD = 300_000;
/** Each thread holds a heap of its own, and a container may be allowed far fewer cores than it sees. */
const MAX_THREADS = 12;

/** Runs jobs on the main thread, and on as many workers as pay off. */
export class Pool {
  private readonly workers: Worker[];
  /** For each worker, the error that ended it, if any. */
  private readonly ends: Promise<unknown>[];

  private constructor(workers: Worker[]) {
    this.workers = workers;
    this.ends = workers.map((worker) => new Promise((resolve) => worker.on("error", resolve).on("exit", resolve)));
  }

  /** Starts the workers at once, so that they load while the main thread reads the settings. */
  static async start(files: number, bytes: number): Promise<Pool> {
    const threads = Math.min(files, Math.floor(bytes / BYTES_PER_THREAD), availableParallelism(), MAX_THREADS);
    if (threads < 2) return new Pool([]);
    const { Worker } = await import("node:worker_threads");
    const entry = new URL("cli-worker.js", import.meta.url);
    return new Pool(Array.from({ length: threads - 1 }, () => new Worker(entry)));
  }

  async run(formatter: Formatter, all: readonly Job[], finish: (job: Job, outcome: Outcome) => void): Promise<void> {
    // With the largest first, no thread is left alone with a large file at the end.
    const jobs = all.toSorted((a, b) => b.size - a.size);
    const queue: JobQueue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
    const unfinished = new Map(jobs.entries());
    const receive = ({ index, outcome }: Finished) => {
      const job = unfinished.get(index);
      unfinished.delete(index);
      if (job) finish(job, outcome);
    };
    const inbox: Finished[] = [];
    let wake = () => {};
    for (const worker of this.workers) {
      worker.on("message", (finished: Finished) => {
        inbox.push(finished);
        wake();
      });
      worker.postMessage(queue);
    }

    for (const [index, job] of takeJobs(queue)) {
      receive({ index, outcome: runJob(formatter, job) });
      await nextTurn();
      inbox.splice(0).forEach(receive);
    }
    const ended = Promise.all(this.ends);
    while (unfinished.size > 0) {
      const ends = await Promise.race([ended, new Promise<void>((resolve) => (wake = resolve))]);
      inbox.splice(0).forEach(receive);
      if (!ends) continue;
      // A worker that ran out of memory took its job with it.
      const cause = ends.find((end) => typeof end !== "number");
      for (const [index, job] of unfinished) receive({ index, outcome: crash(job, cause) });
    }
  }
}
