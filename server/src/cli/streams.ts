import { fstatSync, writeSync } from "node:fs";
import { whenReady } from "../project/text-file";

/** Writes straight to a descriptor: nothing is lost at exit, and Node's stream modules need not load. */
class Stream {
  private closed = false;
  private terminal: boolean | undefined;

  constructor(
    private readonly descriptor: 1 | 2,
    private readonly name: "stdout" | "stderr",
  ) {}

  get isTerminal(): boolean {
    return (this.terminal ??= fstatSync(this.descriptor).isCharacterDevice() && process[this.name].isTTY === true);
  }

  write(text: string): void {
    if (this.closed) return;
    // A Windows console does not take UTF-8 bytes.
    if (this.isTerminal) return void process[this.name].write(text);
    const bytes = Buffer.from(text);
    try {
      for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(this.descriptor, bytes, at));
    } catch (error) {
      this.closed = true;
      // A reader such as `head` has seen enough. That changes neither the work nor its exit code.
      const { code } = error as NodeJS.ErrnoException;
      if (this.descriptor === 1 && code !== "EPIPE" && code !== "ECONNRESET") throw error;
    }
  }
}

export const stdout = new Stream(1, "stdout");
export const stderr = new Stream(2, "stderr");
