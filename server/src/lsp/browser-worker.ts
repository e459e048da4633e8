// The entry of the web worker that formats. Its first message holds the assets, which only the extension can read.
import { createFormatter, type Assets } from "../../../shared/src/formatter";
import { answerJobs } from "./threads/answer-jobs";
import type { ToWorker } from "./threads/job";

async function start(assets: Assets): Promise<void> {
  const receive = answerJobs(await createFormatter(assets), (message) => postMessage(message));
  addEventListener("message", ({ data }: MessageEvent<ToWorker>) => receive(data));
}

addEventListener("message", ({ data }: MessageEvent<Assets>) => void start(data).catch(reportError), { once: true });
