import { readdirSync } from "node:fs";
import path from "node:path";
import { readYaml } from "../../../shared/src/options/yaml";
import { parseCabal } from "./cabal/description";
import { statOf } from "./directories";
import { describeHpack } from "./hpack";
import { Package } from "./package";
import type { Loaded } from "./problem";
import { readTextFile } from "./text-file";

const HPACK_NAME = "package.yaml";

export interface PackageFiles {
  readonly cabal: string | undefined;
  readonly hpack: string | undefined;
}

export function packageFilesIn(directory: string): PackageFiles {
  let names: string[] = [];
  try {
    names = readdirSync(directory).sort();
  } catch {
    // The folder of a document that is not saved yet may not exist, and a parent may be closed to us.
  }
  const find = (matches: (name: string) => boolean) =>
    names
      .filter(matches)
      .map((name) => path.join(directory, name))
      .find((file) => statOf(file)?.isFile());
  return {
    // macOS leaves `._NAME` files of metadata on foreign disks.
    cabal: find((name) => name.endsWith(".cabal") && !name.startsWith("._")),
    hpack: find((name) => name === HPACK_NAME),
  };
}

export function loadCabalFile(file: string): Loaded<Package> {
  const content = readTextFile(file);
  // Cabal itself only warns about an author's name in Latin-1, and the fields that matter here are ASCII.
  const text = content.ok ? content.text : content.lossyText;
  const notices = content.ok ? [] : [content.error];
  if (!content.ok && text === undefined) return { ok: false, error: { kind: "package", file, ...content.error } };
  const parsed = parseCabal(text ?? "");
  if (!parsed.ok) return { ok: false, error: { kind: "package", file, ...parsed.error } };
  const warnings = [...notices, ...parsed.warnings].map((notice) => ({ file, ...notice }));
  return { ok: true, value: new Package(file, parsed.description), warnings };
}

/** Never fails: hpack's includes can make a good file unreadable to us, and Fourmolu formats without it. */
export function loadHpackFile(file: string): Loaded<Package> {
  const content = readTextFile(file);
  const yaml = content.ok ? readYaml(content.text) : content;
  const value = new Package(file, describeHpack(yaml.ok ? yaml.value : null));
  if (yaml.ok) return { ok: true, value, warnings: [] };
  const message = `the package's extensions are not used: ${yaml.error.message}`;
  return { ok: true, value, warnings: [{ ...yaml.error, file, message }] };
}
