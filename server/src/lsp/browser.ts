import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import type { Assets } from "../../../shared/src/formatter";
import { serve } from "./server";
import type { FromWorker } from "./threads/job";
import type { StartWorker } from "./threads/worker-port";

/** Starts the server on the calling thread, since it does its work on another. Gives the client's end of the channel. */
export function serveInBrowser(workerUrl: string, assets: Assets): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const startWorker: StartWorker = (listener) => {
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener.receive(data);
    worker.onerror = ({ message }) => listener.ended(message);
    worker.postMessage(assets);
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
  serve(
    (options) => createConnection(new BrowserMessageReader(port1), new BrowserMessageWriter(port1), options),
    startWorker,
  );
  return port2;
}
