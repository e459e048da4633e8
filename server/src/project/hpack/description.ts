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
  const root = reader.read(file);
  const shared = reader.withDefaults(root, [file]);
  const components = componentSections(root).map((section) =>
    componentOf(stanzaOf(shared, reader.withDefaults(section, [file])), false),
  );
  const unread = [
    ...hintOf("defaults from GitHub", "possible", reader.hasRemoteDefaults ? "any" : []),
    ...hintOf("what cannot be read", "possible", reader.problems.length > 0 ? "any" : []),
  ];
  return { description: { name: null, components, localModules: [], unread }, problems: reader.problems };
}

function componentSections(root: Section): Section[] {
  return COMPONENT_KEYS.flatMap((key) => {
    const value = root[key];
    if (!isMapping(value)) return [];
    return SINGLE_COMPONENT_KEYS.includes(key) ? [value] : Object.values(value).filter(isMapping);
  });
}
