import { Worker } from "node:worker_threads";
import { failure, type FromWorker, type Job, type Outcome, type ToWorker } from "./job";

const RESOURCE_LIMITS = {
  /** The core recurses once for each level of nesting, through many frames. */
  stackSizeMb: 64,
  /** Room for the trees of a large declaration to die young. V8 would take more, for no further gain. */
  maxYoungGenerationSizeMb: 24,
};

/** One worker, which takes one job at a time. If it dies or is stopped, its job fails with the cause. */
export class FormatThread {
  /** Settles when the worker has loaded the formatter, or has died trying. */
  readonly started: Promise<void>;
  private readonly worker: Worker;
  private causeOfDeath: string | null = null;
  private finish: ((outcome: Outcome) => void) | null = null;

  constructor(entry: URL) {
    this.worker = new Worker(entry, { resourceLimits: RESOURCE_LIMITS, stdout: true });
    // The process's own standard output carries the protocol.
    this.worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    this.worker.on("error", (error) => {
      console.error(error);
      this.stop(`The formatter failed: ${error.message}`);
    });
    this.started = new Promise((resolve) => {
      this.worker.on("message", (message: FromWorker) => {
        if (message.kind === "ready") resolve();
        else this.finish?.(message.outcome);
      });
      this.worker.on("exit", () => {
        this.stop("The formatter ended unexpectedly.");
        resolve();
      });
    });
  }

  get alive(): boolean {
    return this.causeOfDeath === null;
  }

  run(job: Job): Promise<Outcome> {
    if (this.causeOfDeath !== null) return Promise.resolve(failure(this.causeOfDeath));
    this.post({ kind: "format", job });
    return new Promise((resolve) => (this.finish = resolve));
  }

  forget(uri: string): void {
    this.post({ kind: "forget", uri });
  }

  stop(cause = "Formatting was stopped."): void {
    this.causeOfDeath ??= cause;
    this.finish?.(failure(this.causeOfDeath));
    void this.worker.terminate();
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}
