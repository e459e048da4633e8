import type { FormatRequest } from "../../shared/src/request";
import type { FormatResult } from "../../shared/src/result";

/** The bundle of worker.ts, set by the build: a page opened from a file may start no worker from another file. */
declare const WORKER_SOURCE: string;

export interface Job {
  readonly text: string;
  readonly request: FormatRequest;
}

/** Runs one job at a time in a worker. Only the newest job's result is reported. */
export class BackgroundFormatter {
  private readonly worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));
  private running: Job | null = null;
  private newest: Job | null = null;

  constructor(onResult: (result: FormatResult, job: Job) => void, onFailure: (message: string) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<FormatResult>) => this.finish((job) => onResult(data, job));
    this.worker.onerror = ({ message }) => this.finish(() => onFailure(message));
  }

  /** Null only withdraws the earlier jobs. */
  submit(job: Job | null): void {
    this.newest = job;
    if (this.running || !job) return;
    this.running = job;
    this.worker.postMessage(job);
  }

  private finish(report: (job: Job) => void): void {
    const finished = this.running;
    this.running = null;
    if (finished && finished === this.newest) report(finished);
    else this.submit(this.newest);
  }
}
