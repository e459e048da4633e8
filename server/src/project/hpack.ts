import { isMapping } from "../../../shared/src/options/validate";
import type { Component, PackageDescription } from "./package";

type Section = Record<string, unknown>;

const SECTION_KEYS = ["library", "internal-libraries", "executable", "executables", "tests", "benchmarks"];
const SINGLE_SECTION_KEYS = ["library", "executable"];

/** Takes the source directories and extensions from a parsed package.yaml, which lists no modules. */
export function describeHpack(document: unknown): PackageDescription {
  const root = isMapping(document) ? document : {};
  const sections = SECTION_KEYS.flatMap((key) => {
    const value = root[key];
    if (!isMapping(value)) return [];
    return SINGLE_SECTION_KEYS.includes(key) ? [value] : Object.values(value).filter(isMapping);
  });
  const components = sections.map((section) => componentOf([root, section].flatMap(withBranches)));
  return { name: null, components, localModules: [] };
}

/** As in a .cabal file, conditions are not evaluated: every branch counts. */
function withBranches(section: Section): Section[] {
  const branches = [section.when, section.then, section.else].flat().filter(isMapping);
  return [section, ...branches.flatMap(withBranches)];
}

function componentOf(sections: readonly Section[]): Component {
  const values = (key: string) =>
    sections.flatMap((section) => section[key]).filter((value) => typeof value === "string");
  return {
    sourceDirectories: values("source-dirs"),
    modules: [],
    mainFiles: [],
    extensions: [...values("language").slice(-1), ...values("default-extensions")],
    dependencies: [],
  };
}
