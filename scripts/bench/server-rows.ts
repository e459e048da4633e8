import path from "node:path";
import { pathToFileURL } from "node:url";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import { type Command, fail } from "../lib/commands";
import { readText } from "../lib/project-copy";
import { ServerProcess } from "../lib/server-process";
import { measure, type Measurement, median, printComparison } from "./measure";
import { countLines, type Workload } from "./workload";

/** A line of code that defines something and ends in a variable. */
const EDITABLE = /^([^"'{}-]* = [^"{}-]*?) +(?!(?:do|of|in|let|then|else|where|case|mdo|if)$)[a-z]\w*$/;

interface Line {
  readonly text: string;
  readonly line: number;
}

/** The lines among which the edits fall. */
type Place = (lines: readonly Line[]) => readonly Line[];

const anywhere: Place = (lines) => lines;

/** The top-level declaration of the most lines, of those that have one to edit. */
const longestDeclaration: Place = (lines) => {
  const starts = lines.filter(({ text }) => /^[a-z(]/.test(text)).map(({ line }) => line);
  return starts
    .map((start, index) => lines.slice(start, starts[index + 1]))
    .filter((declaration) => declaration.some(({ text }) => EDITABLE.test(text)))
    .reduce((longest, declaration) => (declaration.length > longest.length ? declaration : longest), []);
};

/** A person at work in one module: each step renames a variable somewhere in it, spaces it wrongly and saves. */
class EditingSession {
  private steps = 0;
  /** The document as it was last sent for formatting. */
  unformatted = "";

  private constructor(
    private readonly server: ServerProcess,
    private readonly uri: string,
    private readonly place: Place,
  ) {}

  static async start(command: Command, file: string, text: string, place: Place = anywhere): Promise<EditingSession> {
    const server = new ServerProcess(["--lsp", "--stdio"], process.env, command);
    const session = new EditingSession(server, pathToFileURL(file).href, place);
    session.server.connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
      const error = params.diagnostics.find(({ severity }) => severity === 1);
      if (error) fail(`The server cannot format ${file}: ${JSON.stringify(error)}`);
    });
    await session.server.initialize();
    await session.server.open(session.uri, text);
    await session.server.format(session.uri);
    return session;
  }

  /** Gives the milliseconds from sending the edit to the reply. The new name is never one seen before. */
  async step(): Promise<number> {
    const lines = this.server.document(this.uri).getText().split("\n");
    const editable = this.place(lines.map((text, line) => ({ text, line }))).filter(({ text }) => EDITABLE.test(text));
    const { text, line } = editable[(++this.steps * 7919) % editable.length] ?? fail("The module has no line to edit.");
    const range = { start: { line, character: 0 }, end: { line, character: text.length } };
    const sent = this.server.edit(this.uri, [{ range, newText: text.replace(EDITABLE, `$1   edit${this.steps}`) }]);
    const start = performance.now();
    const [, edits] = await Promise.all([sent, this.server.format(this.uri)]);
    const ms = performance.now() - start;
    this.unformatted = this.server.document(this.uri).getText();
    await this.server.edit(this.uri, edits ?? fail("The server declined to format."));
    return ms;
  }

  /** Resident memory now, or at its peak. */
  megabytes(field: "VmRSS" | "VmHWM"): number {
    const status = readText(`/proc/${this.server.child.pid}/status`);
    return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  }

  stop(): Promise<void> {
    return this.server.stop();
  }
}

export async function warmServer(work: Workload): Promise<void> {
  const { file, formatted } = work.sample(2000);
  for (const [where, place] of Object.entries({ anywhere, "in the longest declaration": longestDeclaration })) {
    const sessions: { name: string; ours: Measurement; theirs: Measurement }[] = [];
    for (let run = 0; run < work.runs; run++) {
      for (const { name, command } of work.contenders)
        sessions.push({ name, ...(await hundredSaves(work, command, file, formatted, place)) });
    }
    const ours = work.contenders.map(({ name }) => {
      const own = sessions.filter((session) => session.name === name);
      return { name, ...median(own, ({ ours }) => ours.ms).ours };
    });
    const theirs = median(sessions, ({ theirs }) => theirs.ms).theirs;
    printComparison(`Save after a one-line edit ${where} in ${file} (${countLines(formatted)} lines)`, [
      ...ours,
      { name: "fourmolu", ...theirs },
    ]);
  }
}

/** The median of the first hundred saves of a new server, and one run of Fourmolu on the last text. */
async function hundredSaves(work: Workload, command: Command, file: string, text: string, place: Place) {
  const session = await EditingSession.start(command, path.join(work.root, file), text, place);
  const times: number[] = [];
  while (times.length < 100) times.push(await session.step());
  const ours = { ms: median(times, (ms) => ms), peakMb: session.megabytes("VmHWM") };
  await session.stop();
  return { ours, theirs: measure(work.rivals.theirs, ["--stdin-input-file", file], work.root, session.unformatted) };
}

export async function serverMemory(work: Workload): Promise<void> {
  const { file, formatted } = work.sample(2000);
  const session = await EditingSession.start(work.rivals.ours, path.join(work.root, file), formatted);
  console.log(`\nThe server's memory while ${file} (${countLines(formatted)} lines) is edited`);
  for (let requests = 1; requests <= 2000; requests++) {
    await session.step();
    if (requests % 250 === 0) {
      console.log(`  after ${String(requests).padStart(4)} requests: ${session.megabytes("VmRSS").toFixed(0)} MB`);
    }
  }
  console.log(`  peak: ${session.megabytes("VmHWM").toFixed(0)} MB`);
  await session.stop();
}
