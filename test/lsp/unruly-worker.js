// Stands in for the formatting thread. The text of a job says how to misbehave; a reply names the thread.
import { parentPort, threadId } from "node:worker_threads";

parentPort.on("message", ({ job }) => {
  if (job.text === "exit") process.exit(1);
  // The job carries a gate, and blocks until the test opens it.
  if (job.text === "block") Atomics.wait(job.request.gate, 0, 0);
  parentPort.postMessage({ kind: "done", outcome: { edits: [], errors: [], warnings: [], threadId } });
});
parentPort.postMessage({ kind: "ready" });
