let deferring = false;

/**
 * From now on, Ctrl-C and its kin end the process between two turns of the event loop, and so never in the middle
 * of a synchronous write. The process still dies by the signal, as a shell expects.
 */
export function deferSignals(): void {
  if (deferring) return;
  deferring = true;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}

/** Lets deferred signals and the messages of workers in. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
