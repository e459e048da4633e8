// Shows the test's home folder as memory:/, so that the test can write the files and read what is saved.
const fs = require("node:fs");
const path = require("node:path");
const { EventEmitter, FileSystemError, FileType, workspace } = require("vscode");

const typeOf = (entry) => (entry.isDirectory() ? FileType.Directory : FileType.File);

const onDisk = (use) => (uri, content) => {
  // Like GitHub's, it has nothing above the project.
  if (!uri.path.startsWith("/project")) throw FileSystemError.Unavailable(uri);
  try {
    return use(path.join(process.env.HOME, uri.path), content);
  } catch {
    throw FileSystemError.FileNotFound(uri);
  }
};

function refuse(uri) {
  throw FileSystemError.NoPermissions(uri);
}

exports.activate = () =>
  workspace.registerFileSystemProvider("memory", {
    onDidChangeFile: new EventEmitter().event,
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
    watch: () => ({ dispose() {} }),
    stat: onDisk((file) => {
      const stats = fs.statSync(file);
      return { type: typeOf(stats), ctime: 0, mtime: stats.mtimeMs, size: stats.size };
    }),
    readDirectory: onDisk((file) =>
      fs.readdirSync(file, { withFileTypes: true }).map((entry) => [entry.name, typeOf(entry)]),
    ),
    readFile: onDisk((file) => fs.readFileSync(file)),
    writeFile: onDisk((file, content) => fs.writeFileSync(file, content)),
  });
