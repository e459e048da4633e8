import { availableParallelism } from "node:os";
import type { Formatter } from "../../../shared/src/formatter";
import { tuneEngine } from "./engine";
import { crash, runJob, type Job } from "./job";
import { createQueue, takeJobs, type Finished } from "./job-queue";
import type { Outcome } from "./outcome";
import { nextTurn } from "./signals";
import { startThread, type Thread } from "./thread";
import { loadThreadFormatter, type ThreadSettings } from "./thread-formatter";

/** A thread has to start and warm up, which pays only if it gets about this much source. */
const BYTES_PER_THREAD = 300_000;
/** Each thread holds a heap of its own, and a container may be allowed far fewer cores than it sees. */
const MAX_THREADS = 12;

/** Runs jobs on the main thread, and on as many workers as pay off. */
export class Pool {
  private formatter: Formatter | undefined;

  private constructor(
    private readonly threads: readonly Thread[],
    private readonly bytes: number,
    private readonly settings: ThreadSettings,
  ) {}

  /** Starts the workers at once, so that they load while the main thread reads the settings. */
  static async start(files: number, bytes: number, settings: ThreadSettings): Promise<Pool> {
    const count = Math.min(files, Math.floor(bytes / BYTES_PER_THREAD), availableParallelism(), MAX_THREADS);
    return new Pool(await Promise.all(Array.from({ length: count - 1 }, () => startThread(settings))), bytes, settings);
  }

  async run(all: readonly Job[], finish: (job: Job, outcome: Outcome) => void): Promise<void> {
    if (all.length === 0) return;
    // With the largest first, no thread is left alone with a large file at the end.
    const queue = createQueue(all.toSorted((a, b) => b.size - a.size));
    const unfinished = new Map(queue.jobs.entries());
    const receive = ({ index, outcome }: Finished) => {
      const job = unfinished.get(index);
      unfinished.delete(index);
      if (job) finish(job, outcome);
    };
    const inbox: Finished[] = [];
    let wake = () => {};
    const post = (finished: Finished) => {
      inbox.push(finished);
      wake();
    };
    const ended = Promise.all(this.threads.map((thread) => thread.work(queue, post)));

    const formatter = (this.formatter ??= await loadThreadFormatter(this.settings, () => tuneEngine(this.bytes)));
    for (const [index, job] of takeJobs(queue)) {
      const outcome = runJob(formatter, job);
      receive({ index, outcome: outcome.tooDeep ? await runOnWorker(job) : outcome });
      await nextTurn();
      inbox.splice(0).forEach(receive);
    }
    while (unfinished.size > 0) {
      const errors = await Promise.race([ended, new Promise<void>((resolve) => (wake = resolve))]);
      inbox.splice(0).forEach(receive);
      // A worker that ran out of memory took its job with it.
      if (errors) for (const [index, job] of unfinished) receive({ index, outcome: crash(job, errors.find(Boolean)) });
    }
  }
}

/** The main thread's stack cannot grow once Node has started, and some nesting within the limit needs more. */
async function runOnWorker(job: Job): Promise<Outcome> {
  let outcome: Outcome | undefined;
  const thread = await startThread({ cache: false });
  const error = await thread.work(createQueue([job]), (finished) => (outcome = finished.outcome));
  thread.stop();
  return outcome ?? crash(job, error);
}
