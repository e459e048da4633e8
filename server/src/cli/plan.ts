import { explainExtensions } from "../../../shared/src/extensions/explain";
import type { FormatRequest } from "../../../shared/src/request";
import { codeOfLiterate } from "../../../shared/src/source/literate";
import { attempt, SourceError } from "../../../shared/src/source/source-error";
import { readTextFile } from "../project/text-file";
import type { FileNotice, Projects, Resolution } from "../project";
import type { Invocation } from "./arguments";
import { Exit } from "./exit-codes";
import type { Job } from "./job";
import { failure, type Message } from "./outcome";
import type { Input } from "./inputs";
import type { Report } from "./report/report";
import { resolveByText } from "./stdin-name";

/** Finds the settings for each input. One whose settings are bad is reported and gets no job. */
export function planJobs(inputs: readonly Input[], invocation: Invocation, projects: Projects, report: Report): Job[] {
  const { mode, paths, debug } = invocation;
  return inputs.flatMap((input): Job[] => {
    const file = input.path;
    const settings = settingsFor(input, invocation, projects);
    if (!settings.ok) {
      const { kind } = settings.error;
      const message = messageOf(settings.error);
      // A run may span many packages, so a bad one names the files that it stops.
      const text = kind === "package" ? `${message.text}\n${file} is not formatted` : message.text;
      report.finish(file, failure(Exit[kind], { ...message, text }));
      return [];
    }

    const { configFile, packageFile, request, warnings } = settings;
    if (configFile !== null && !invocation.quiet) report.note(`Loaded config from: ${configFile}`);
    for (const warning of warnings) report.message({ severity: "warning", ...messageOf(warning) });
    for (const warning of settings.overrideWarnings) report.note(`treemolu: warning: --${warning}`);
    if (debug) {
      const extensions = describeExtensions(input, request, packageFile);
      report.note(`${file}: ${JSON.stringify({ configFile, packageFile, extensions, ...request }, null, 2)}`);
    }
    // Standard input with a file's name is an editor's format on save.
    return [
      { ...input, request, mode, debug, ...(paths.length === 0 && settings.isExcluded() && { changedLines: [] }) },
    ];
  });
}

/** What the files on the disk and the flags say of an input together. */
export function settingsFor(input: Input, invocation: Invocation, projects: Projects): Resolution {
  const { overrides, paths, stdinPath = "." } = invocation;
  const fromStdin = paths.length === 0;
  const settings = fromStdin
    ? resolveByText(stdinPath, textOf(input), (source) => projects.resolve(source, overrides))
    : projects.resolve(input.path, overrides, input.size > 0);
  if (!settings.ok) return settings;
  const request = { ...settings.request, ...invocation.request };
  return { ...settings, request };
}

function describeExtensions(input: Input, request: FormatRequest, packageFile: string | null): string[] {
  const text = textOf(input)
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
  const rows = attempt(() =>
    explainExtensions(request.fileKind === "literate" ? codeOfLiterate(text) : text, request, packageFile ?? ""),
  );
  return rows instanceof SourceError ? [rows.message] : rows;
}

/** Empty if it cannot be read, which its job reports. */
function textOf(input: Input): string {
  const content = input.content ?? readTextFile(input.path);
  return content.ok ? content.text : "";
}

export function messageOf({ file, line, column, message }: FileNotice): Omit<Message, "severity"> {
  return { file, text: message, position: { line, column } };
}
