// The entry of the thread that formats. An exception ends the thread, and the server starts a clean one.
import { parentPort } from "node:worker_threads";
import { loadFormatter } from "../load-formatter";
import { answerJobs } from "./threads/answer-jobs";

void loadFormatter().then((formatter) => {
  const receive = answerJobs(formatter, (message) => parentPort?.postMessage(message));
  parentPort?.on("message", receive);
});
