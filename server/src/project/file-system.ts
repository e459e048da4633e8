/** All that the search for settings asks of files. They are on the disk, or in an editor's virtual workspace. */
export interface FileSystem {
  /** Follows links. Undefined for whatever cannot be reached. */
  kindOf(path: string): "file" | "directory" | undefined;
  /** Empty for a directory that is not there, and `closed` for one that we may not list. */
  list(directory: string): readonly string[] | "closed";
  /** The content, or the reason why there is none. */
  read(file: string): Uint8Array | string;
  /** Changes when the file does. */
  stampOf(file: string): string;
  /** With `remember`, the search may assume that no file comes or goes. */
  searchFor(name: string, remember: boolean): FileSearch;
  /** Where the user's own config would be. */
  configFolder(): string | undefined;
}

export interface FileSearch {
  /** The file in the directory, or else in the closest one above it. */
  nearest(directory: string): string | null;
}
