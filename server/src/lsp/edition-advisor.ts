import path from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Pin } from "../../../shared/src/editions/releases";
import type { LineRange } from "../../../shared/src/request";
import { hintText } from "../edition-hint";
import type { Notifier } from "./notifier";
import type { Outcome } from "./threads/job";
import type { Scheduler } from "./threads/scheduler";
import { pathOf } from "./uris";
import type { Workspace } from "./workspace";

/** The formatter remembers by URI, and trials must not push out what it knows of a real document. */
const TRIAL_URI = "treemolu:edition-trial";

/** Says, once for each workspace folder, that a document which has no release pinned is in another release's style. */
export class EditionAdvisor {
  private readonly advised = new Set<string | undefined>();
  private readonly examined = new WeakSet<TextDocument>();
  private readonly stopped = new AbortController();

  constructor(
    private readonly workspace: Workspace,
    private readonly scheduler: Scheduler,
    private readonly notifier: Notifier,
  ) {}

  stop(): void {
    this.stopped.abort();
  }

  /** Takes the first result that changes each document. The trials are short jobs, so a save hardly waits for one. */
  async consider(document: TextDocument, text: string, { edits: [edit] }: Outcome): Promise<void> {
    const { uri } = document;
    const folder = this.workspace.folderOf(uri);
    if (!edit || this.examined.has(document) || this.advised.has(folder)) return;
    this.examined.add(document);
    // One changed line rules out most releases, at a fraction of the cost.
    const line = { start: edit.range.start.line + 1, end: edit.range.start.line + 1 };
    for (const pin of await this.workspace.pinsToTry(uri)) {
      if (!(await this.leavesAlone(pin, uri, text, [line])) || !(await this.leavesAlone(pin, uri, text, null)))
        continue;
      const name = path.basename(pathOf(uri) ?? "this document");
      if (!this.advised.has(folder)) this.notifier.inform(hintText(pin, name));
      this.advised.add(folder);
      break;
    }
    this.scheduler.forget(TRIAL_URI);
  }

  private async leavesAlone(pin: Pin, uri: string, text: string, ranges: LineRange[] | null): Promise<boolean> {
    const request = await this.workspace.requestFor(uri, pin);
    if (!request) return false;
    const job = { uri: TRIAL_URI, text, request: { ...request, ranges, settle: false, skipBroken: false } };
    const outcome = await this.scheduler.run(job, this.stopped.signal);
    return outcome?.edits.length === 0 && outcome.errors.length === 0;
  }
}
