/** Takes the place of uris.ts in the web extension, where even a `file:` document is the editor's to read. */
export const pathOf = (): string | null => null;

export const uriOf = (file: string): string => file;
