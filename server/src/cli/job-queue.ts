import { tendHeap } from "./engine";
import type { Job } from "./job";
import type { Outcome } from "./outcome";

/** The jobs of a run, as each thread sees them. */
export interface JobQueue {
  readonly jobs: readonly Job[];
  /** In shared memory: the index of the first job that no thread has taken. */
  readonly next: Int32Array;
}

/** What a worker sends back. */
export interface Finished {
  readonly index: number;
  readonly outcome: Outcome;
}

export function createQueue(jobs: readonly Job[]): JobQueue {
  return { jobs, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Takes one job at a time, so that a thread that is done early takes more. */
export function* takeJobs({ jobs, next }: JobQueue): Generator<[index: number, job: Job]> {
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const job = jobs[index];
    if (!job) return;
    yield [index, job];
    tendHeap(job.size);
  }
}
