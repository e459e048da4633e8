// The entry of the thread that formats. An exception ends the thread, and the server starts a clean one.
import { parentPort } from "node:worker_threads";
import type { Formatter } from "../../../shared/src/formatter";
import { loadFormatter } from "../load-formatter";
import type { FromWorker, ToWorker } from "./threads/job";
import { runJob } from "./threads/run-job";

/** Bounds the memory of a session with hundreds of open documents. */
const MAX_REMEMBERED = 16;

const reply = (message: FromWorker) => parentPort?.postMessage(message);

void loadFormatter().then((formatter) => {
  /** By URI, the least recently used first. */
  const remembered = new Map<string, Formatter>();

  function formatterFor(uri: string): Formatter {
    const own = remembered.get(uri) ?? formatter.withMemory();
    remembered.delete(uri);
    remembered.set(uri, own);
    const [oldest = uri] = remembered.keys();
    if (remembered.size > MAX_REMEMBERED) remembered.delete(oldest);
    return own;
  }

  parentPort?.on("message", (message: ToWorker) => {
    if (message.kind === "forget") remembered.delete(message.uri);
    else reply({ kind: "done", outcome: runJob(formatterFor(message.job.uri), message.job) });
  });
  reply({ kind: "ready" });
});
