/** Takes the place of module-index.ts in the web extension, where each file of a project would be a download. */
export class ModuleIndex {
  around(): [] {
    return [];
  }
}
