import {
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  LSPErrorCodes,
  Message,
  ResponseError,
  type CancellationToken,
  type Connection,
  type MessageStrategy,
} from "vscode-languageserver";

/** What a request that comes at the wrong time is renamed to. Only a handler can answer it. */
const OUT_OF_TURN = "$/outOfTurn";

/** Holds both sides to the protocol's order: `initialize`, the work, `shutdown`, `exit`. */
export class Lifecycle {
  private phase: "new" | "running" | "shut down" = "new";
  /** Each gives up one request that is not answered yet. */
  private readonly cancellers = new Set<() => void>();

  readonly messageStrategy: MessageStrategy = {
    handleMessage: (message, next) => {
      if (Message.isRequest(message)) {
        const due = message.method === InitializeRequest.method ? "new" : "running";
        return next(this.phase === due ? message : ({ ...message, method: OUT_OF_TURN } as Message));
      }
      const dropped =
        Message.isNotification(message) && this.phase !== "running" && message.method !== ExitNotification.method;
      return dropped ? undefined : next(message);
    },
  };

  listen(connection: Connection): void {
    connection.onRequest(OUT_OF_TURN, () =>
      this.phase === "new"
        ? new ResponseError(ErrorCodes.ServerNotInitialized, "The server is not initialized yet.")
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${this.phase}.`),
    );
    connection.listen();
  }

  start(): void {
    this.phase = "running";
  }

  /** Settles once the open requests have their answers, since the client may exit on hearing that. */
  async shutDown(): Promise<void> {
    this.phase = "shut down";
    for (const cancel of this.cancellers) cancel();
    await new Promise((resolve) => setTimeout(resolve));
  }

  /** A handler whose request is answered at once when it is cancelled or the server shuts down, whatever it waits for. */
  cancellable<Params, Result>(handler: (params: Params, cancelled: AbortSignal) => Result | Promise<Result>) {
    return async (params: Params, token: CancellationToken): Promise<Result> => {
      const request = new AbortController();
      const cancel = () => request.abort(new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled."));
      if (token.isCancellationRequested) cancel();
      request.signal.throwIfAborted();
      token.onCancellationRequested(cancel);
      this.cancellers.add(cancel);
      try {
        const result = await Promise.race([handler(params, request.signal), whenAborted(request.signal)]);
        request.signal.throwIfAborted();
        return result as Result;
      } finally {
        this.cancellers.delete(cancel);
      }
    };
  }
}

export function whenAborted(signal: AbortSignal): Promise<null> {
  return new Promise((resolve) => signal.addEventListener("abort", () => resolve(null)));
}
