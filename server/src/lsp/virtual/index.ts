import path from "node:path";
import type { Connection, InitializeParams } from "vscode-languageserver";
import { isMapping } from "../../../../shared/src/options/validate";
import { Projects, type FileNotice, type Overrides, type Resolution } from "../../project";
import { Mirror } from "./mirror";
import { LIST_REQUEST, READ_REQUEST, type Content, type FileParams, type Listing } from "./requests";

/** A URI with a path, as `vscode-vfs://github` and `/owner/repository/A.hs`. */
const ADDRESS = /^(?!untitled:)([a-z][\w+.-]*:(?:\/\/[^/]*)?)(\/(?!\/)[^?#]*)/i;

/** Finds the settings of documents that only the editor can reach, through the editor's file system. */
export class VirtualProjects {
  private readonly offered: boolean;

  constructor(
    private readonly connection: Connection,
    { initializationOptions }: InitializeParams,
  ) {
    this.offered = isMapping(initializationOptions) && initializationOptions.editorFiles === true;
  }

  reaches(uri: string): boolean {
    return this.offered && ADDRESS.test(uri);
  }

  /** The result names files by their URIs. */
  async resolve(uri: string, overrides: Overrides): Promise<Resolution> {
    const [, origin = "", escapedPath = ""] = ADDRESS.exec(uri) ?? [];
    // Paths are in this machine's form, so on Windows they gain a drive.
    const root = path.resolve("/");
    const uriOf = (file: string) =>
      `${origin}/${path.relative(root, file).split(path.sep).map(encodeURIComponent).join("/")}`;
    const ask = <T>(method: string, file: string) =>
      this.connection.sendRequest<T>(method, { uri: uriOf(file) } satisfies FileParams);
    const files = new Mirror({
      list: (directory) => ask<Listing>(LIST_REQUEST, directory),
      read: (file) => ask<Content>(READ_REQUEST, file),
    });
    try {
      const source = path.join(root, decodeURIComponent(escapedPath));
      return renamed(await files.settle(() => resolveWhole(new Projects({ files }), source, overrides)), uriOf);
    } catch (error) {
      // Without its settings, a module would get another style and could be misread.
      const message = `the editor cannot read the project's settings: ${(error as Error).message}`;
      return { ok: false, error: { kind: "config", file: uri, line: 1, column: 1, message } };
    }
  }
}

/** Leaves no question for later, when the mirror could no longer wait for files. */
function resolveWhole(projects: Projects, source: string, overrides: Overrides): Resolution {
  const resolution = projects.resolve(source, overrides);
  if (!resolution.ok) return resolution;
  const excluded = resolution.isExcluded();
  return { ...resolution, isExcluded: () => excluded };
}

function renamed(resolution: Resolution, uriOf: (file: string) => string): Resolution {
  const rename = <Notice extends FileNotice>(notice: Notice) => ({ ...notice, file: uriOf(notice.file) });
  if (!resolution.ok) return { ok: false, error: rename(resolution.error) };
  const { configFile, packageFile, warnings } = resolution;
  return {
    ...resolution,
    configFile: configFile && uriOf(configFile),
    packageFile: packageFile && uriOf(packageFile),
    warnings: warnings.map(rename),
  };
}
