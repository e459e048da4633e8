import {
  DiagnosticSeverity,
  MessageType,
  ShowMessageNotification,
  type Connection,
  type Diagnostic,
  type Range,
} from "vscode-languageserver";
import type { FileNotice, Resolution } from "../project";
import type { Finding } from "./threads/job";
import { uriOf } from "./uris";

function toDiagnostic(severity: DiagnosticSeverity, { message, range }: Finding): Diagnostic {
  return { source: "treemolu", severity, message, range };
}

function rangeOf({ line, column }: FileNotice): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: line - 1, character: column } };
}

/** Tells the user of problems, without repeating a pop-up or a report on a settings file. */
export class Notifier {
  private readonly shown = new Set<string>();
  /** What is on display for each settings file, as JSON. */
  private readonly onFiles = new Map<string, string>();

  constructor(private readonly connection: Connection) {}

  /** A pop-up, for a problem that has no place in any file. */
  showOnce(message: string): void {
    if (this.shown.has(message)) return;
    this.shown.add(message);
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }

  inform(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  }

  /** With new settings, an old complaint is news again. */
  forgetShown(): void {
    this.shown.clear();
  }

  markDocument(
    uri: string,
    version: number | undefined,
    errors: readonly Finding[],
    warnings: readonly Finding[],
  ): void {
    const diagnostics = [
      ...errors.map((error) => toDiagnostic(DiagnosticSeverity.Error, error)),
      ...warnings.map((warning) => toDiagnostic(DiagnosticSeverity.Warning, warning)),
    ];
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Takes the resolutions of all open documents, and clears the files that none of them complains of any more. */
  markSettingsFiles(resolutions: readonly Resolution[]): void {
    const wanted = new Map<string, Diagnostic[]>();
    for (const resolution of resolutions) {
      const severity = resolution.ok ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
      const notices = resolution.ok ? resolution.warnings : [resolution.error];
      for (const { file } of notices) wanted.set(file, []);
      for (const notice of notices) {
        wanted.get(notice.file)?.push(toDiagnostic(severity, { message: notice.message, range: rangeOf(notice) }));
      }
    }
    for (const file of new Set([...this.onFiles.keys(), ...wanted.keys()])) this.markFile(file, wanted.get(file) ?? []);
  }

  private markFile(file: string, diagnostics: Diagnostic[]): void {
    const json = JSON.stringify(diagnostics);
    if (this.onFiles.get(file) === json) return;
    if (diagnostics.length > 0) this.onFiles.set(file, json);
    else this.onFiles.delete(file);
    void this.connection.sendDiagnostics({ uri: uriOf(file), diagnostics });
    for (const { range, message } of diagnostics) {
      this.connection.console.warn(
        `${file}:${range.start.line + 1}:${range.start.character + 1}: ${message as string}`,
      );
    }
  }
}
