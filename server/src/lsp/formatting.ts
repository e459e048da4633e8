import { LSPErrorCodes, ResponseError, type Range, type TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { LineRange } from "../../../shared/src/request";
import type { EditionAdvisor } from "./edition-advisor";
import { kindOfDocument } from "./file-kind";
import { whenAborted } from "./lifecycle";
import type { Notifier } from "./notifier";
import type { Finding, Outcome } from "./threads/job";
import type { Scheduler } from "./threads/scheduler";
import type { Workspace } from "./workspace";

/** A pause in typing that is long enough to start a trial run. */
const QUIET_MS = 200;

interface Session {
  readonly document: TextDocument;
  /** The work in progress on the present version. */
  readonly pending: Set<AbortController>;
  trialTimer?: NodeJS.Timeout;
  errors: readonly Finding[];
  warnings: readonly Finding[];
}

function toLines({ start, end }: Range): LineRange {
  if (start.line > end.line) return toLines({ start: end, end: start });
  // A selection of whole lines ends at the start of the next one.
  return { start: start.line + 1, end: end.character === 0 && end.line > start.line ? end.line : end.line + 1 };
}

function halt({ trialTimer, pending }: Session): void {
  clearTimeout(trialTimer);
  for (const work of pending) work.abort();
}

/** Formats the open documents, and keeps their diagnostics true. */
export class Formatting {
  private readonly sessions = new Map<string, Session>();
  private lastOpened: Session | null = null;
  /** Aborts the trial run in progress. */
  private trial: AbortController | null = null;

  constructor(
    private readonly workspace: Workspace,
    private readonly scheduler: Scheduler,
    private readonly notifier: Notifier,
    private readonly advisor: EditionAdvisor,
  ) {}

  open(document: TextDocument): void {
    this.close(document.uri);
    const session = { document, pending: new Set<AbortController>(), errors: [], warnings: [] };
    this.sessions.set(document.uri, session);
    this.workspace.open(document.uri);
    this.lastOpened = session;
    this.planTrial(session);
  }

  changed(uri: string): void {
    const session = this.sessions.get(uri);
    if (!session) return;
    for (const work of session.pending) work.abort();
    if (session.errors.length > 0) this.planTrial(session);
  }

  close(uri: string): void {
    const session = this.sessions.get(uri);
    if (!session) return;
    halt(session);
    if (this.lastOpened === session) this.lastOpened = null;
    this.mark(session, [], []);
    this.sessions.delete(uri);
    this.workspace.close(uri);
    this.scheduler.forget(uri);
  }

  stop(): void {
    this.sessions.forEach(halt);
    this.advisor.stop();
  }

  /** Null ranges stand for the whole document. */
  async format(uri: string, ranges: readonly Range[] | null, cancelled: AbortSignal): Promise<TextEdit[] | null> {
    const session = this.sessions.get(uri);
    if (!session) return null;
    if (ranges?.length === 0) return [];

    clearTimeout(session.trialTimer);
    this.trial?.abort();
    const work = new AbortController();
    cancelled.addEventListener("abort", () => {
      work.abort();
      this.workspace.forgetSettings(uri);
    });
    const outcome = await this.run(session, ranges?.map(toLines) ?? null, work);
    cancelled.throwIfAborted();
    if (work.signal.aborted) throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
    if (outcome) this.mark(session, outcome.errors, outcome.warnings);
    return outcome?.edits ?? null;
  }

  private async run(session: Session, ranges: LineRange[] | null, work: AbortController): Promise<Outcome | null> {
    const { uri } = session.document;
    session.pending.add(work);
    try {
      const request = await Promise.race([this.workspace.requestFor(uri), whenAborted(work.signal)]);
      if (!request) return null;
      const fileKind = kindOfDocument(session.document);
      const job = { uri, text: session.document.getText(), request: { ...request, ranges, fileKind } };
      const outcome = await this.scheduler.run(job, work.signal);
      // No release of Fourmolu has formatted the other kinds.
      const mayShowRelease = !ranges && (fileKind === "haskell" || fileKind === "unknown");
      if (outcome && mayShowRelease)
        void this.advisor.consider(session.document, job.text, outcome).catch(console.error);
      return outcome;
    } finally {
      session.pending.delete(work);
    }
  }

  /**
   * Formats without being asked and discards the edits. After opening, that makes the first save a warm one.
   * After a failure, it moves or clears the errors. Warnings are about what a save did, and stay until the next.
   */
  private planTrial(session: Session): void {
    clearTimeout(session.trialTimer);
    session.trialTimer = setTimeout(() => void this.runTrial(session).catch(console.error), QUIET_MS);
  }

  private async runTrial(session: Session): Promise<void> {
    // Of many documents that open at once, as in a search and replace, one is enough to warm up with.
    if (session.errors.length === 0 && session !== this.lastOpened) return;
    if ([...this.sessions.values()].some(({ pending }) => pending.size > 0)) return this.planTrial(session);
    this.trial = new AbortController();
    const outcome = await this.run(session, null, this.trial);
    if (outcome && session.errors.length > 0) this.mark(session, outcome.errors, session.warnings);
  }

  private mark(session: Session, errors: readonly Finding[], warnings: readonly Finding[]): void {
    if (errors.length + warnings.length + session.errors.length + session.warnings.length === 0) return;
    session.errors = errors;
    session.warnings = warnings;
    this.notifier.markDocument(session.document.uri, session.document.version, errors, warnings);
  }
}
