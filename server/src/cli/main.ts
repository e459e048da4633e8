/** The command, bundled as cli-main.js. */
import { Projects } from "../project";
import { describeSystemError } from "../project/text-file";
import { expandPaths } from "../project/walk";
import type { Unformatted } from "./adopt/hint";
import { parseArguments, type Invocation } from "./arguments";
import { Exit, type ExitCode } from "./exit-codes";
import { readStandardInput, type Input } from "./inputs";
import { failure, type Outcome } from "./outcome";
import { planJobs } from "./plan";
import { Pool } from "./pool";
import { Report } from "./report/report";
import { rewriteFile } from "./rewrite";
import { stderr } from "./streams";

/** `program` is the path or the name that the command was started by. */
export async function main(words: readonly string[], program = "treemolu"): Promise<ExitCode> {
  try {
    const invocation = await parseArguments(words, program);
    if (typeof invocation === "number") return invocation;
    if (invocation.init) return await (await import("./adopt/init")).init(invocation);
    return refuseStdin(invocation) ?? (await run(invocation));
  } catch (error) {
    stderr.write(`treemolu: error: ${describeSystemError(error)}\n`);
    return Exit.general;
  }
}

function refuseStdin({ paths, stdinPath, overrides, mode, since }: Invocation): ExitCode | null {
  if (paths.length > 0) return null;
  if (since !== undefined) throw new Error("--since compares files, so it cannot take standard input");
  if (stdinPath === undefined && !overrides.noCabal) {
    stderr.write(
      "treemolu: error: to format standard input, pass --stdin-input-file PATH to find its .cabal file, or --no-cabal\n" +
        "To format files, name them. Run treemolu --help for examples.\n",
    );
    return Exit.stdinWithoutPath;
  }
  if (mode !== "inplace") return null;
  stderr.write("treemolu: error: standard input cannot be edited in place\n");
  return Exit.stdinInPlace;
}

async function run(invocation: Invocation): Promise<ExitCode> {
  const projects = new Projects();
  const inputs = await inputsOf(invocation, projects);
  const bytes = inputs.reduce((sum, { size }) => sum + size, 0);
  // An editor's text on standard input has just been edited, and `--debug` asks what formatting does.
  const cache = invocation.cache && invocation.paths.length > 0 && !invocation.debug;
  const pool = await Pool.start(inputs.length, bytes, { cache });
  const report = new Report(
    inputs.map(({ path }) => path),
    invocation,
  );
  const jobs = planJobs(inputs, invocation, projects, report);
  if (invocation.debug) await (await import("./explain-fixities")).explainFixities(jobs, invocation, projects, report);
  const failures: Unformatted[] = [];
  await pool.run(jobs, (job, outcome) => {
    if (outcome.hunks) failures.push({ file: job, hunks: outcome.hunks });
    report.finish(job.path, save(job.path, outcome));
  });
  if (failures.length > 0) {
    const hint = await (await import("./adopt/hint")).editionHint(failures, invocation, projects, pool);
    if (hint !== null) report.note(`hint: ${hint}`);
  }
  return report.exitCode;
}

async function inputsOf(invocation: Invocation, projects: Projects): Promise<Input[]> {
  const { paths, since, mode, overrides, forceExclude } = invocation;
  if (paths.length === 0) return [readStandardInput()];
  const selection = projects.selection(overrides);
  const inputs = expandPaths(paths, selection).filter(({ path }) => !(forceExclude && selection.excludes(path)));
  if (since === undefined) return inputs;
  const { withChangedLines } = await import("./since");
  return withChangedLines(inputs, paths, since).filter(
    (input) => mode === "stdout" || input.changedLines?.length !== 0,
  );
}

/** Only the main thread writes files, since only it can hold back a signal. */
function save(file: string, { rewrite, ...outcome }: Outcome): Outcome {
  const refusal = rewrite ? rewriteFile(file, rewrite.before, rewrite.after) : null;
  return refusal === null ? outcome : failure(Exit.general, { file, text: refusal });
}
