import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { explainFixity } from "../../../../shared/src/fixity/explanation";
import type { OperatorUse } from "../../../../shared/src/pipeline";
import type { Advice } from "../../project/fixities/advisor";
import { spelling } from "../../project/fixities/lines";

export function markupOf(use: OperatorUse, advice: readonly Advice[], kind: MarkupKind): MarkupContent {
  const { name, prose, block } = kind === MarkupKind.Markdown ? MARKDOWN : PLAIN_TEXT;
  const paragraphs = [
    `For layout, ${name(spelling(use.operator, use.qualifier))} is ${prose(explainFixity(use.fixity))}.`,
    ...advice.flatMap(({ reason, lines }) => [prose(reason), block(lines.join("\n"))]),
  ];
  return { kind, value: paragraphs.join("\n\n") };
}

const asItIs = (text: string) => text;

const PLAIN_TEXT = { name: asItIs, prose: asItIs, block: asItIs };

const MARKDOWN = {
  name: (text: string) => (text.startsWith("`") ? text : `\`${text}\``),
  // The names of modules and files are the user's text.
  prose: (text: string) => text.replace(/[\\`*_[\]<>&~]/g, "\\$&"),
  block: (text: string) => `\`\`\`yaml\n${text}\n\`\`\``,
};
