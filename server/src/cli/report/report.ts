import type { Invocation } from "../arguments";
import { Exit, overallExitCode, type ExitCode } from "../exit-codes";
import type { Message, Outcome } from "../outcome";
import { stderr, stdout } from "../streams";
import { githubReporter } from "./github";
import { Progress, takesAnsi } from "./progress";
import type { Reporter } from "./reporter";
import { textReporter } from "./text";

/** All that a run prints. Outcomes may come in any order; they are printed in the order of their files. */
export class Report {
  private readonly reporter: Reporter;
  private readonly stream: typeof stderr;
  private readonly progress: Progress;
  private readonly waiting = new Map<string, Outcome>();
  private readonly codes: ExitCode[] = [];
  private readonly said = new Set<string>();

  constructor(
    private readonly files: readonly string[],
    { reporter, color, mode, quiet }: Invocation,
  ) {
    const colored = color === "always" || (color === "auto" && takesAnsi() && !process.env.NO_COLOR);
    this.reporter = reporter === "github" ? githubReporter() : textReporter(colored);
    this.stream = reporter === "github" && mode !== "stdout" ? stdout : stderr;
    this.progress = new Progress(quiet);
  }

  get exitCode(): ExitCode {
    return overallExitCode(this.codes);
  }

  /** A line on standard error, the first time that it comes up. */
  note(line: string): void {
    this.once(stderr, `${line}\n`);
  }

  /** A message about a config file comes up for each source file below it, and is printed once. */
  message(message: Message): void {
    this.once(this.stream, this.reporter.message(message));
  }

  finish(file: string, outcome: Outcome): void {
    this.waiting.set(file, outcome);
    for (;;) {
      const due = this.files[this.codes.length];
      const next = due === undefined ? undefined : this.waiting.get(due);
      if (due === undefined || next === undefined) break;
      this.waiting.delete(due);
      this.codes.push(next.code);
      for (const message of next.messages) this.message(message);
      if (next.hunks) this.write(this.stream, this.reporter.differences(due, next.hunks));
      if (next.output !== undefined) this.write(stdout, next.output);
    }
    const done = this.codes.length + this.waiting.size;
    if (done < this.files.length) this.progress.show(`Formatted ${done} of ${this.files.length} files`);
    else this.end();
  }

  private end(): void {
    const failed = this.codes.filter((code) => code !== Exit.success && code !== Exit.unformatted);
    this.write(this.stream, this.reporter.ending?.(failed.length) ?? "");
  }

  private once(stream: typeof stderr, text: string): void {
    if (!this.said.has(text)) this.write(stream, text);
    this.said.add(text);
  }

  private write(stream: typeof stderr, text: string): void {
    this.progress.clear();
    stream.write(text);
  }
}
