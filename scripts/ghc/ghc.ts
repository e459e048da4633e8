import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../lib/commands";

const SOURCES = fileURLToPath(new URL("reader", import.meta.url));
const PACKAGES = ["base", "bytestring", "Cabal-syntax", "containers", "filepath", "ghc", "ghc-boot", "process"];
const FLAGS = ["-ignore-dot-ghci", "-hide-all-packages", ...PACKAGES.map((name) => `-package=${name}`)];

export const digest = (value: unknown): string => createHash("sha1").update(JSON.stringify(value)).digest("hex");

/** The `ghc` on PATH, with the program in `reader/` compiled for it. */
export interface Ghc {
  readonly version: string;
  /** A folder that GHC can see, and that lasts as long as GHC and the reader stay the same. */
  readonly home: string;
  /** Runs the reader in `home`. One process answers any number of requests. */
  ask(requests: readonly string[]): string[];
}

export function findGhc(): Ghc {
  const workplace = findWorkplace();
  const version = runGhc(workplace, ["--numeric-version"]).trim();
  const libdir = runGhc(workplace, ["--print-libdir"]).trim();
  const sources = fs.readdirSync(SOURCES).map((file) => fs.readFileSync(path.join(SOURCES, file), "utf8"));
  const home = path.join(workplace, `treemolu-judge-${digest([version, sources]).slice(0, 10)}`);
  const askIn = (cwd: string, requests: readonly string[]): string[] => {
    const args = [...FLAGS, "-fobject-code", "-O", "Reader.hs", "-e", `Reader.main ${JSON.stringify(libdir)}`];
    return runGhc(cwd, args, requests.map((request) => `${request}\n`).join("")).split("\n");
  };
  if (!fs.existsSync(home)) {
    // Built aside, so that another run never finds it half done.
    const building = fs.mkdtempSync(`${home}-`);
    fs.cpSync(SOURCES, building, { recursive: true });
    askIn(building, []);
    if (fs.existsSync(home)) fs.rmSync(building, { recursive: true });
    else fs.renameSync(building, home);
  }
  return { version, home, ask: (requests) => (requests.length > 0 ? askIn(home, requests) : []) };
}

/** A GHC that runs in a root of its own sees only the `work` folder beside its command. */
function findWorkplace(): string {
  const bin = process.env.PATH?.split(path.delimiter).find((folder) => fs.existsSync(path.join(folder, "ghc")));
  if (!bin) fail("There is no `ghc` on PATH to judge with. It must be GHC 9.10.");
  if (fs.existsSync(path.join(bin, "work"))) return path.join(bin, "work");
  const cache = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "treemolu");
  fs.mkdirSync(cache, { recursive: true });
  return cache;
}

function runGhc(cwd: string, args: readonly string[], input = ""): string {
  const env = { ...process.env, TMPDIR: "." };
  const run = spawnSync("ghc", args, { cwd, env, input, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status !== 0) fail(`GHC failed. The judge is written for GHC 9.10.\n${run.error?.message ?? run.stderr}`);
  return run.stdout;
}
