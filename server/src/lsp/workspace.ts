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
import type { VirtualProjects } from "./virtual";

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
    private readonly virtual: VirtualProjects,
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
    if (hadProblems) this.reviewSettingsFiles().catch(console.error);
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
    const resolution = await this.resolve(uri, { ...overrides, options: { ...overrides.options, ...pin } });
    if (!pin && this.problems.has(uri) && this.problems.get(uri) !== problemsOf(resolution))
      await this.reviewSettingsFiles();
    if (!resolution.ok || resolution.isExcluded()) return null;
    return { ...resolution.request, settle: true, skipBroken: settings.formatMidEdit };
  }

  /** The releases that might be a document's. None if it has one pinned. */
  async pinsToTry(uri: string): Promise<Pin[]> {
    const settings = await this.settings.get(uri);
    if (!settings.ok) return [];
    const resolution = await this.resolve(uri, settings.overrides);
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
    const resolution = await this.resolve(uri, settings.overrides);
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
  async reviewSettingsFiles(): Promise<void> {
    const resolutions = new Map<string, Resolution>();
    for (const uri of this.problems.keys())
      resolutions.set(uri, await this.resolve(uri, this.overrides.get(uri) ?? {}));
    for (const [uri, resolution] of resolutions) {
      // It may have closed meanwhile.
      if (this.problems.has(uri)) this.problems.set(uri, problemsOf(resolution));
      else resolutions.delete(uri);
    }
    this.notifier.markSettingsFiles([...resolutions.values()]);
  }

  /** A document that is nowhere counts as a nameless one in the first folder. */
  private async resolve(uri: string, overrides: Overrides): Promise<Resolution> {
    for (const place of [uri, ...this.folders]) {
      const file = pathOf(place);
      if (file !== null) return this.projects.resolve(file, overrides);
      // The editor may not list what lies above a folder, which is how a mirror would know it for one.
      if (this.virtual.reaches(place))
        return this.virtual.resolve(place === uri ? uri : `${place}/Untitled`, overrides);
    }
    // With no folder either, the root of the disk leaves only the user's own config to be found.
    return this.projects.resolve("/", overrides);
  }
}
