import { type Hover, type InitializeParams, MarkupKind, type Position, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FormatRequest } from "../../../../shared/src/request";
import { Projects } from "../../project";
import { FixityAdvisor } from "../../project/fixities/advisor";
import type { EditorSettings } from "../editor-settings";
import type { Scheduler } from "../threads/scheduler";
import { pathOf } from "../uris";
import type { Workspace } from "../workspace";
import { markupOf } from "./markup";

/** Gives the fixity of the operator at a position, where that came from, and how to state one that is unknown. */
export class OperatorHover {
  private readonly advisor = new FixityAdvisor(new Projects({ revalidate: true }), { revalidate: true });
  private readonly kind: MarkupKind;

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: EditorSettings,
    private readonly scheduler: Scheduler,
    { capabilities }: InitializeParams,
  ) {
    const markdown = capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown);
    this.kind = markdown ? MarkupKind.Markdown : MarkupKind.PlainText;
  }

  async at(document: TextDocument, { line, character }: Position, cancelled: AbortSignal): Promise<Hover | null> {
    const { uri } = document;
    const text = document.getText();
    const [settings, request] = await Promise.all([this.settings.get(uri), this.workspace.requestFor(uri)]);
    if (!settings.ok || !request) return null;
    const operatorsUnder = async (under: FormatRequest) => {
      const outcome = await this.scheduler.run({ uri, text, request: under, operatorsOfLine: line + 1 }, cancelled);
      return outcome?.operators ?? [];
    };
    const use = (await operatorsUnder(request)).find(({ start, end }) => start <= character && character < end);
    if (!use) return null;
    const source = { path: pathOf(uri) ?? "/", text, overrides: settings.overrides, request, operatorsUnder };
    const [advice = []] = await this.advisor.advise(source, [use]);
    return { contents: markupOf(use, advice, this.kind), range: Range.create(line, use.start, line, use.end) };
  }
}
