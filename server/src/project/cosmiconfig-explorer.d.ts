// The package publishes this class without its types.
declare module "cosmiconfig/dist/ExplorerSync.js" {
  import type { CosmiconfigResult, OptionsSync } from "cosmiconfig";

  export class ExplorerSync {
    constructor(options: Partial<OptionsSync>);
    search(from: string): CosmiconfigResult;
    protected getSearchPlacesForDir(directory: { path: string }): string[];
    protected getGlobalDirs(start: string): Iterable<{ path: string; isGlobalConfig: boolean }>;
  }
}
