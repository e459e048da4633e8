import type { Formatter } from "../../../../shared/src/formatter";
import type { FromWorker, Job, Outcome, ToWorker } from "./job";
import { runJob } from "./run-job";

/** Bounds the memory of a session with hundreds of open documents. */
const MAX_REMEMBERED = 16;

/** The worker's side: reports that it is ready, and gives the handler for the server's messages. */
export function answerJobs(formatter: Formatter, reply: (message: FromWorker) => void): (message: ToWorker) => void {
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

  function answer(job: Job): Outcome {
    if (job.operatorsOfLine === undefined) return runJob(formatterFor(job.uri), job);
    const operators = formatter.operatorsIn(job.text, job.request).filter(({ line }) => line === job.operatorsOfLine);
    return { edits: [], errors: [], warnings: [], operators };
  }

  reply({ kind: "ready" });
  return (message) => {
    if (message.kind === "forget") remembered.delete(message.uri);
    else reply({ kind: "done", outcome: answer(message.job) });
  };
}
