import { FormatThread } from "./format-thread";
import type { Job, Outcome } from "./job";
import type { StartWorker } from "./worker-port";

export interface TimeLimits {
  /** How long a job may keep others waiting. */
  readonly patienceMs: number;
  /** How long a job may run at all. */
  readonly deadlineMs: number;
}

/** Each thread has a parser and a heap of its own, so few may exist at once. */
const MAX_SET_ASIDE = 2;

interface Task {
  readonly job: Job;
  readonly signal: AbortSignal;
  readonly resolve: (outcome: Outcome) => void;
}

interface Run {
  readonly task: Task;
  readonly thread: FormatThread;
  overdue: boolean;
}

/**
 * Runs jobs in order on one warm thread. A job that keeps others waiting is left that thread to finish on,
 * or is stopped if nobody wants its result any more, and the others go on with a new thread.
 */
export class Scheduler {
  private thread: FormatThread;
  private queue: Task[] = [];
  private current: Run | null = null;
  private readonly setAside = new Set<Run>();

  constructor(
    private readonly startWorker: StartWorker,
    private readonly limits: TimeLimits = { patienceMs: 500, deadlineMs: 30_000 },
  ) {
    this.thread = new FormatThread(startWorker);
  }

  /** Gives null as soon as the signal aborts. */
  run(job: Job, signal: AbortSignal): Promise<Outcome | null> {
    if (signal.aborted) return Promise.resolve(null);
    return new Promise((settle) => {
      const abort = () => {
        settle(null);
        this.advance();
      };
      // One signal may serve many jobs.
      const resolve = (outcome: Outcome) => {
        signal.removeEventListener("abort", abort);
        settle(outcome);
      };
      signal.addEventListener("abort", abort);
      this.queue.push({ job, signal, resolve });
      this.advance();
    });
  }

  forget(uri: string): void {
    this.thread.forget(uri);
  }

  stop(): void {
    this.queue = [];
    for (const run of this.setAside) run.thread.stop();
    this.thread.stop();
  }

  private advance(): void {
    for (const run of this.setAside) if (run.task.signal.aborted) run.thread.stop();
    this.queue = this.queue.filter((task) => !task.signal.aborted);
    const [next] = this.queue;
    if (!next || (this.current && !this.makeWay(this.current))) return;
    this.queue.shift();
    if (!this.thread.alive || this.current) this.thread = new FormatThread(this.startWorker);
    this.current = { task: next, thread: this.thread, overdue: false };
    void this.execute(this.current);
  }

  private makeWay(run: Run): boolean {
    if (!run.overdue) return false;
    if (run.task.signal.aborted) run.thread.stop();
    else if (this.setAside.size < MAX_SET_ASIDE) this.setAside.add(run);
    else return false;
    return true;
  }

  private async execute(run: Run): Promise<void> {
    const { patienceMs, deadlineMs } = this.limits;
    await run.thread.started;
    const patience = setTimeout(() => {
      run.overdue = true;
      this.advance();
    }, patienceMs);
    const deadline = setTimeout(
      () => run.thread.stop(`Formatting was stopped after ${deadlineMs / 1000} s.`),
      deadlineMs,
    );
    run.task.resolve(await run.thread.run(run.task.job));
    clearTimeout(patience);
    clearTimeout(deadline);
    if (this.setAside.delete(run)) run.thread.stop();
    if (this.current === run) this.current = null;
    this.advance();
  }
}
