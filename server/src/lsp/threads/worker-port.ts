import type { FromWorker, ToWorker } from "./job";

/** The server's end of a worker that formats: a thread of Node's, or a browser's. */
export interface WorkerPort {
  post(message: ToWorker): void;
  terminate(): void;
}

export interface WorkerListener {
  receive(message: FromWorker): void;
  /** With the message of the exception that ended it, if one did. */
  ended(exception?: string): void;
}

export type StartWorker = (listener: WorkerListener) => WorkerPort;
