import { fail, formatInPlace } from "../lib/commands";
import { modulesOf, readText, writeProject } from "../lib/project-copy";
import { measure, printComparison } from "./measure";
import { countLines, type Workload } from "./workload";

const OTHER_STYLE = "indentation: 2\ncomma-style: trailing\nimport-export-style: trailing\nnewlines-between-decls: 2\n";

export function checkProject(work: Workload): void {
  const modules = modulesOf(work.formatted());
  writeProject(work.root, work.formatted(), work.config);
  const [first, again] = work.sideBySide((command) => {
    const check = () => measure(command, ["-q", "--mode", "check", ...modules], work.root);
    work.emptyCache();
    // Fourmolu has no cache, so its one run stands for both.
    return command === work.rivals.theirs ? [check()] : [check(), check()];
  });
  printComparison(`Check a formatted project (${modules.length} files), with an empty cache`, first);
  printComparison("Check it again", again);
}

export function restyleProject(work: Workload): void {
  const texts = work.formatted();
  // Fourmolu fails its own check on a few modules under some styles.
  writeProject(work.root, texts, work.config + OTHER_STYLE);
  const refused = formatInPlace(work.rivals.theirs, work.root, modulesOf(texts));
  const modules = modulesOf(texts).filter((file) => !refused.includes(file));
  const [times] = work.sideBySide((command) => {
    writeProject(work.root, texts, work.config + OTHER_STYLE);
    work.emptyCache();
    return [measure(command, ["-q", "--mode", "inplace", ...modules], work.root)];
  });
  const changed = modules.filter((file) => readText(work.root, file) !== texts.get(file));
  printComparison(`Restyle that project (${changed.length} of ${modules.length} files change)`, times);
}

/** Through standard input, as an editor runs a formatter. */
const pipeThrough = (work: Workload, file: string, text: string) =>
  work.sideBySide((command) => [measure(command, ["--stdin-input-file", file], work.root, text)])[0];

export function coldCommand(work: Workload, lines: number): void {
  const { file, original } = work.sample(lines);
  printComparison(`Cold command on ${file} (${countLines(original)} lines)`, pipeThrough(work, file, original));
}

/** Lengthens a module by repeating its declarations. */
export function scaling(work: Workload): void {
  const { file, formatted } = work.sample(2000);
  const bodyStart = formatted.indexOf("\n\n", formatted.lastIndexOf("\nimport ") + 1);
  if (bodyStart < 0) fail(`${file} has no declarations to repeat.`);
  const body = formatted.slice(bodyStart + 1);
  for (const target of [2000, 5000, 10_000, 20_000]) {
    const repeats = Math.max(0, Math.round((target - countLines(formatted)) / countLines(body)));
    // A wider gap in every signature, so that the text changes throughout and all of it is checked.
    const text = (formatted + body.repeat(repeats)).replace(/^([a-z][\w']*) ::/gm, "$1  ::");
    printComparison(
      `With the declarations of ${file} repeated to ${countLines(text)} lines`,
      pipeThrough(work, file, text),
    );
  }
}
