/** A client that answers these two requests says so with `{ editorFiles: true }` in `initializationOptions`. */
export const LIST_REQUEST = "treemolu/readDirectory";
export const READ_REQUEST = "treemolu/readFile";

export interface FileParams {
  readonly uri: string;
}

/** Null if there is no such directory. */
export type Listing = readonly (readonly [name: string, kind: "file" | "directory"])[] | null;

/** The bytes. Null if there is no such file. */
export type Content = readonly number[] | null;
