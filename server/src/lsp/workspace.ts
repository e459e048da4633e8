import type { InitializeParams, WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import type { Pin } from "../../../shared/src/editions/releases";
import { releaseOf } from "../../../shared/src/editions/releases";
import type { FormatRequest } from "../../../shared/src/request";
import { pinsToTry } from "../edition-hint";
import { Projects, type Overrides, type Resolution } from "../project";
import type { EditorSettings } from "./editor-settings";
import type { Notifier } from "./notifier";
import type { Status } from "./status";
import { pathOf } from "./uris";

const problemsOf = (resolution: Resolution) => JSON.stringify(resolution.ok ? resolution.warnings : resolution.error);

/** Works out how to format each document, from the disk as it is now and the editor's settings. */
export class Workspace {
  private readonly projects = new Projects({ revalidate: true });
  private folders: string[];
  /** What is wrong with the settings files of each open document, to notice when that changes. */
  private readonly problems = new Map<string, string>();

  /** The editor's last known settings for each open document, whose release decides which keys of a config count. */
  private readonly overrides = new Map<string, Overrides>();

  constructor(
    private readonly settings: EditorSettings,
    private readonly notifier: Notifier,
    { workspaceFolders, rootUri }: InitializeParams,
  ) {
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  }

  open(uri: string): void {
    this.problems.set(uri, "[]");
  }

  close(uri: string): void {
    const hadProblems = this.problems.get(uri) !== "[]";
    this.problems.delete(uri);
    this.overrides.delete(uri);
    this.settings.forget(uri);
    if (hadProblems) this.reviewSettingsFiles();
  }

  /** So that the next request asks again, and does not wait for an answer that may never come. */
  forgetSettings(uri: string): void {
    this.settings.forget(uri);
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const kept = this.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
    this.folders = [...kept, ...added.map(({ uri }) => uri)];
    this.settings.changed(null);
  }

  /** Null if the document is excluded, or if the settings are at fault, which the user has then been told. */
  async requestFor(uri: string, pin?: Pin): Promise<FormatRequest | null> {
    const settings = await this.settings.get(uri);
    if (!settings.ok) {
      this.notifier.showOnce(`Treemolu cannot format until this setting is mended. ${settings.message}`);
      return null;
    }
    for (const warning of settings.warnings) this.notifier.showOnce(warning);
    const { overrides } = settings;
    if (this.problems.has(uri)) this.overrides.set(uri, overrides);
    const resolution = this.resolve(uri, { ...overrides, options: { ...overrides.options, ...pin } });
    if (!pin && this.problems.has(uri) && this.problems.get(uri) !== problemsOf(resolution)) this.reviewSettingsFiles();
    if (!resolution.ok || resolution.excluded) return null;
    return { ...resolution.request, settle: true, skipBroken: settings.formatMidEdit };
  }

  /** The releases that might be a document's. None if it has one pinned. */
  async pinsToTry(uri: string): Promise<Pin[]> {
    const settings = await this.settings.get(uri);
    if (!settings.ok) return [];
    const resolution = this.resolve(uri, settings.overrides);
    return resolution.ok && !resolution.pinned ? pinsToTry(resolution.configFile, settings.overrides) : [];
  }

  folderOf(uri: string): string | undefined {
    return this.folders.find((folder) => uri.startsWith(folder.replace(/\/?$/, "/")));
  }

  async status(uri: string): Promise<Status> {
    // The client may ask because its settings changed, before it has said so.
    this.settings.forget(uri);
    const settings = await this.settings.get(uri);
    if (!settings.ok) return { ...settings, configFile: null };
    const resolution = this.resolve(uri, settings.overrides);
    if (!resolution.ok) return { ok: false, configFile: resolution.error.file, message: resolution.error.message };
    const { fourmolu, ormolu } = releaseOf(resolution.request.style);
    return {
      ok: true,
      configFile: resolution.configFile,
      fourmoluVersion: fourmolu,
      ...(ormolu && { ormoluVersion: ormolu }),
    };
  }

  /** Documents share settings files, so what is shown on one depends on all of them. */
  reviewSettingsFiles(): void {
    const resolutions = [...this.problems.keys()].map((uri) => {
      const resolution = this.resolve(uri, this.overrides.get(uri) ?? {});
      this.problems.set(uri, problemsOf(resolution));
      return resolution;
    });
    this.notifier.markSettingsFiles(resolutions);
  }

  /** A document that is not a file counts as a nameless one in the first folder. */
  private resolve(uri: string, overrides: Overrides): Resolution {
    const place = pathOf(uri) ?? this.folders.map(pathOf).find((folder) => folder !== null);
    // With no folder either, the root of the disk leaves only the user's own config to be found.
    return this.projects.resolve(place ?? "/", overrides);
  }
}
