/** The part of `--debug` that says why chains of operators are laid out as they are. */
import { explainFixity } from "../../../shared/src/fixity/explanation";
import type { OperatorUse } from "../../../shared/src/pipeline";
import type { FormatRequest } from "../../../shared/src/request";
import { loadFormatter } from "../load-formatter";
import type { Projects } from "../project";
import { type Advice, FixityAdvisor } from "../project/fixities/advisor";
import { spelling } from "../project/fixities/lines";
import { readTextFile } from "../project/text-file";
import type { Invocation } from "./arguments";
import type { Job } from "./job";
import type { Report } from "./report/report";

export async function explainFixities(
  jobs: readonly Job[],
  { paths, stdinPath = ".", overrides }: Invocation,
  projects: Projects,
  report: Report,
): Promise<void> {
  const formatter = await loadFormatter();
  const advisor = new FixityAdvisor(projects);
  for (const { path, request, content = readTextFile(path) } of jobs) {
    if (!content.ok) continue;
    const { text } = content;
    const operatorsUnder = (other: FormatRequest) => formatter.operatorsIn(text, other);
    const uses = [...new Map(operatorsUnder(request).map((use) => [use.fixity.identity, use])).values()];
    const source = { path: paths.length === 0 ? stdinPath : path, text, overrides, request, operatorsUnder };
    const advice = await advisor.advise(source, uses);
    const lines = uses.flatMap((use, index) => describe(use, advice[index] ?? []));
    if (lines.length > 0) report.note([`${path}: operators`, ...lines].join("\n  "));
  }
}

function describe({ qualifier, operator, fixity }: OperatorUse, advice: readonly Advice[]): string[] {
  return [
    `${spelling(operator, qualifier)} is ${explainFixity(fixity)}`,
    ...advice.flatMap(({ reason, lines }) => [`  ${reason}`, ...lines.map((line) => `    ${line}`)]),
  ];
}
