/** A request beyond the standard. Its parameter is `{ uri }`; it feeds the status item of the extension. */
export const STATUS_REQUEST = "treemolu/status";

export type Status =
  | {
      readonly ok: true;
      readonly configFile: string | null;
      readonly fourmoluVersion: string;
      readonly ormoluVersion?: string;
    }
  /** `configFile` is the file at fault, or null if the editor's settings are. */
  | { readonly ok: false; readonly configFile: string | null; readonly message: string };

/** A settings file is named by its path if it is on the disk, and else by its URI. One letter would be a drive. */
export const isUri = (file: string): boolean => /^[a-z][\w+.-]+:/i.test(file);
