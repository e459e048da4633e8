/** The entry of a worker thread, bundled as cli-worker.js. */
import { once } from "node:events";
import { parentPort, type MessagePort } from "node:worker_threads";
import { loadFormatter } from "../load-formatter";
import { runJob } from "./job";
import { takeJobs, type Finished, type JobQueue } from "./job-queue";

async function work(port: MessagePort): Promise<void> {
  const [formatter, [queue]] = await Promise.all([loadFormatter(), once(port, "message") as Promise<[JobQueue]>]);
  for (const [index, job] of takeJobs(queue)) {
    port.postMessage({ index, outcome: runJob(formatter, job) } satisfies Finished);
  }
}

if (parentPort) void work(parentPort);
