import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { describeSystemError } from "../../project/text-file";

/** Whatever the user's settings say, a diff has no context, no colour and plain names, and starts no program. */
const DIFF = [
  ...["-c", "core.quotePath=false", "diff", "--unified=0", "--inter-hunk-context=0", "--find-renames", "--text"],
  ...["--no-color", "--no-ext-diff", "--no-textconv", "--ignore-submodules", "--src-prefix=a/", "--dst-prefix=b/"],
];

/** The working tree that holds a directory. Every method throws an error that is fit for the user. */
export class Repository {
  readonly root: string;

  constructor(directory: string) {
    const root = git(directory, ["rev-parse", "--show-toplevel"], `finds no git repository at ${directory}`);
    this.root = realpathSync.native(root.replace(/\r?\n$/, ""));
  }

  /** The revision goes to git on standard input, so it cannot be taken for an option. */
  treeOf(revision: string): string {
    const object = /^[^\r\n\0]+$/.test(revision) ? this.objectOf(revision) : null;
    const tree = object && this.objectOf(`${object}^{tree}`);
    if (!tree) throw new Error(`--since: ${JSON.stringify(revision)} is not a revision of ${this.root}`);
    return tree;
  }

  /** How the tracked files with these endings differ from a tree. */
  diff(tree: string, endings: readonly string[]): string {
    return git(this.root, [...DIFF, tree, "--", ...pathspecs(endings)], "cannot compare the files");
  }

  /** The files with these endings that are neither tracked nor ignored, relative to the root. */
  untracked(endings: readonly string[]): string[] {
    const words = ["ls-files", "-z", "--others", "--exclude-standard", "--", ...pathspecs(endings)];
    return git(this.root, words, "cannot list the new files").split("\0").filter(Boolean);
  }

  private objectOf(name: string): string | null {
    const failure = `cannot read the revision ${JSON.stringify(name)}`;
    const answer = git(this.root, ["cat-file", "--batch-check=%(objectname)"], failure, `${name}\n`).trim();
    return /^[0-9a-f]{40,}$/.test(answer) ? answer : null;
  }
}

const pathspecs = (endings: readonly string[]) => endings.map((ending) => `*${ending.replace(/[*?[\\]/g, "\\$&")}`);

function git(cwd: string, words: readonly string[], failure: string, input = ""): string {
  // These variables would beat the flags.
  const env = { ...process.env, GIT_DIFF_OPTS: undefined, GIT_LITERAL_PATHSPECS: undefined };
  const options = { env, input, encoding: "utf8", maxBuffer: Infinity } as const;
  // `-C` rather than a working directory, where Windows would look for git.exe first.
  const { error, status, stdout, stderr } = spawnSync("git", ["-C", cwd, "-c", "core.fsmonitor=", ...words], options);
  if (error && status === null) throw new Error(`--since needs git: ${describeSystemError(error)}`);
  if (status !== 0) throw new Error(`--since ${failure}: ${stderr.trim().replace(/^fatal: |\n[^]*/g, "")}`);
  return stdout;
}
