import { FileSystemError, FileType, Uri, workspace, type Disposable } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import {
  LIST_REQUEST,
  READ_REQUEST,
  type Content,
  type FileParams,
  type Listing,
} from "../../server/src/lsp/virtual/requests";

/** Reads for the server what is not on a disk. */
export function answerFileRequests(client: BaseLanguageClient): Disposable[] {
  const list = async (uri: Uri): Promise<Listing> =>
    (await workspace.fs.readDirectory(uri)).map(([name, type]) => [
      name,
      type & FileType.Directory ? "directory" : "file",
    ]);
  const read = async (uri: Uri): Promise<Content> => [...(await workspace.fs.readFile(uri))];
  return [client.onRequest(LIST_REQUEST, nullIfMissing(list)), client.onRequest(READ_REQUEST, nullIfMissing(read))];
}

function nullIfMissing<T>(read: (uri: Uri) => Promise<T>) {
  return async (params: FileParams): Promise<T | null> => {
    const uri = Uri.parse(params.uri);
    try {
      return await read(uri);
    } catch (error) {
      const missing = error instanceof FileSystemError && error.code === "FileNotFound";
      // Above the workspace's folders, each file system refuses in a way of its own.
      if (missing || !workspace.getWorkspaceFolder(uri)) return null;
      throw error;
    }
  };
}
