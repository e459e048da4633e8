import { hintOf } from "../../../../shared/src/extensions/hint";
import { isMapping } from "../../../../shared/src/options/validate";
import { componentOf } from "../cabal/component";
import type { TextFile } from "../decode";
import type { PackageDescription } from "../package";
import type { FileNotice } from "../problem";
import { type Section, SectionReader } from "./sections";
import { stanzaOf } from "./stanza";

const COMPONENT_KEYS = ["library", "internal-libraries", "executable", "executables", "tests", "benchmarks"];
const SINGLE_COMPONENT_KEYS = ["library", "executable"];

/** Never fails, since Fourmolu formats without this file. What cannot be read may hold any extension. */
export function describeHpack(
  file: string,
  read: (file: string) => TextFile,
): { description: PackageDescription; problems: readonly FileNotice[] } {
  const reader = new SectionReader(read);
  const shared = reader.withDefaults(reader.read(file), [file]);
  const components = componentSections(shared).map((sections) => {
    const own = sections.flatMap((section) => reader.withDefaults(section, [file]));
    return componentOf(stanzaOf(shared, own), false);
  });
  const unread = [
    ...hintOf("defaults from GitHub", "possible", reader.hasRemoteDefaults ? "any" : []),
    ...hintOf("what cannot be read", "possible", reader.problems.length > 0 ? "any" : []),
  ];
  return { description: { name: null, components, localModules: [], unread }, problems: reader.problems };
}

/** For each component, its sections: defaults may describe it too. */
function componentSections(roots: readonly Section[]): Section[][] {
  const byName = new Map<string, Section[]>();
  for (const key of COMPONENT_KEYS) {
    for (const value of roots.map((root) => root[key]).filter(isMapping)) {
      const named = SINGLE_COMPONENT_KEYS.includes(key) ? [["", value] as const] : Object.entries(value);
      for (const [name, section] of named) {
        const id = `${key} ${name}`;
        byName.set(id, [...(byName.get(id) ?? []), isMapping(section) ? section : {}]);
      }
    }
  }
  return [...byName.values()];
}
