/** The entry of a worker thread, bundled as cli-worker.js. */
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { runJob } from "./job";
import { takeJobs, type Finished, type JobQueue } from "./job-queue";
import { loadThreadFormatter, type ThreadSettings } from "./thread-formatter";

async function work(port: MessagePort): Promise<void> {
  const formatter = await loadThreadFormatter(workerData as ThreadSettings);
  port.on("message", (queue: JobQueue) => {
    for (const [index, job] of takeJobs(queue)) {
      port.postMessage({ index, outcome: runJob(formatter, job) } satisfies Finished);
    }
    port.postMessage(null);
  });
}

if (parentPort) void work(parentPort);
