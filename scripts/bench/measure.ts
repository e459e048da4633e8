import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { fail, type Command } from "../lib/commands";

export interface Measurement {
  readonly ms: number;
  readonly peakMb: number;
  /** Processor time over elapsed time. */
  readonly cores?: number;
}

export interface Result extends Measurement {
  readonly name: string;
}

/** The exit code of `--mode check` for a file that would change. Fourmolu's own output is not always stable. */
const WOULD_CHANGE = 100;

export function median<T>(values: readonly T[], key: (value: T) => number): T {
  const middle = values.toSorted((a, b) => key(a) - key(b))[values.length >> 1];
  return middle ?? fail("Nothing was measured.");
}

/** One run of a command, which must succeed: a refusal would be fast for the wrong reason. */
export function measure(command: Command, args: readonly string[], cwd: string, input = ""): Measurement {
  const start = performance.now();
  const run = spawnSync("time", ["--format", "\n%M %U %S", ...command, ...args], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - start;
  const usage = run.error ? null : /\n(\d+) ([\d.]+) ([\d.]+)\n$/.exec(run.stderr);
  if (!usage) fail("The benchmark needs GNU time on PATH.");
  if (run.status !== 0 && run.status !== WOULD_CHANGE) {
    fail(`${path.basename(command[1] ?? command[0])} failed with exit code ${run.status}:\n${run.stderr.slice(-2000)}`);
  }
  const [, peakKb = 0, user = 0, system = 0] = usage.map(Number);
  return { ms, peakMb: peakKb / 1024, cores: (1000 * (user + system)) / ms };
}

export const describeMachine = (): string =>
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}, Node ${process.versions.node}`;

function describe({ ms, peakMb, cores }: Measurement): string {
  const busy = cores === undefined ? "" : `${cores.toFixed(1).padStart(6)} cores busy`;
  return `${ms.toFixed(ms < 100 ? 1 : 0).padStart(8)} ms${peakMb.toFixed(0).padStart(7)} MB peak${busy}`;
}

/** Fourmolu's result comes last. */
export function printComparison(title: string, results: readonly Result[] = []): void {
  const theirs = results.at(-1);
  console.log(`\n${title}`);
  for (const result of results) {
    const ratio = theirs && result !== theirs ? `${(theirs.ms / result.ms).toFixed(2).padStart(8)}x as fast` : "";
    console.log(`  ${result.name.padEnd(12)}${describe(result)}${ratio}`);
  }
}
