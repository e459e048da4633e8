export interface Target {
  /** As in the file's name. Node's words for the platform, except for Windows. */
  readonly name: string;
  readonly file: string;
  /** Bun's name for it, on its command line and on npm. */
  readonly bun: string;
  readonly bunPackage: string;
}

function target(system: "linux" | "darwin" | "windows", processor: "x64" | "arm64"): Target {
  const name = `${system}-${processor}`;
  return {
    name,
    file: `treemolu-${name}${system === "windows" ? ".exe" : ""}`,
    bun: `bun-${name}`,
    bunPackage: `@oven/bun-${name.replace("arm64", "aarch64")}`,
  };
}

export const TARGETS = [
  target("linux", "x64"),
  target("linux", "arm64"),
  target("darwin", "x64"),
  target("darwin", "arm64"),
  target("windows", "x64"),
];

/** The one that this machine runs. */
export const HOST = TARGETS.find(
  ({ name }) => name === `${process.platform.replace("win32", "windows")}-${process.arch}`,
);
