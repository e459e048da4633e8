import { failure, type Job, type Outcome } from "./job";
import type { StartWorker, WorkerPort } from "./worker-port";

/** One worker, which takes one job at a time. If it dies or is stopped, its job fails with the cause. */
export class FormatThread {
  private markStarted = () => {};
  /** Settles when the worker has loaded the formatter, or has died trying. */
  readonly started = new Promise<void>((resolve) => (this.markStarted = resolve));
  private readonly worker: WorkerPort;
  private causeOfDeath: string | null = null;
  private finish: ((outcome: Outcome) => void) | null = null;

  constructor(startWorker: StartWorker) {
    this.worker = startWorker({
      receive: (message) => (message.kind === "ready" ? this.markStarted() : this.finish?.(message.outcome)),
      ended: (exception) =>
        this.stop(exception === undefined ? "The formatter ended unexpectedly." : `The formatter failed: ${exception}`),
    });
  }

  get alive(): boolean {
    return this.causeOfDeath === null;
  }

  run(job: Job): Promise<Outcome> {
    if (this.causeOfDeath !== null) return Promise.resolve(failure(this.causeOfDeath));
    this.worker.post({ kind: "format", job });
    return new Promise((resolve) => (this.finish = resolve));
  }

  forget(uri: string): void {
    this.worker.post({ kind: "forget", uri });
  }

  stop(cause = "Formatting was stopped."): void {
    this.causeOfDeath ??= cause;
    this.markStarted();
    this.finish?.(failure(this.causeOfDeath));
    this.worker.terminate();
  }
}
