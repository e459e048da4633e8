import path from "node:path";
import { isMapping } from "../../../../shared/src/options/validate";
import { readYaml, type YamlSource } from "../../../../shared/src/options/yaml";
import type { FileNotice } from "../problem";
import type { TextFile } from "../decode";

export type Section = Record<string, unknown>;

/** Reads a package.yaml and the files that it names, noting what it cannot read. */
export class SectionReader {
  readonly problems: FileNotice[] = [];
  /** Some defaults lie on GitHub, where we do not look. */
  hasRemoteDefaults = false;

  constructor(private readonly readText: (file: string) => TextFile) {}

  read(file: string): Section {
    const source = this.sourceOf(file);
    const yaml = source.ok ? readYaml(source.text, [], source) : source;
    if (yaml.ok) return isMapping(yaml.value) ? yaml.value : {};
    this.problems.push({ file, ...yaml.error });
    return {};
  }

  /** The section's defaults, each after its own, and then the section. `trail` leads to the file that it stands in. */
  withDefaults(section: Section, trail: readonly string[]): Section[] {
    const defaults = [section.defaults ?? []].flat().flatMap((entry: unknown) => {
      const local = isMapping(entry) ? entry.local : undefined;
      if (typeof local !== "string") {
        this.hasRemoteDefaults = true;
        return [];
      }
      const file = path.resolve(trail.at(-1) ?? "", "..", local);
      if (!trail.includes(file)) return this.withDefaults(this.read(file), [...trail, file]);
      this.problems.push({ file, line: 1, column: 1, message: "these defaults lead back to themselves" });
      return [];
    });
    return [...defaults, section];
  }

  private sourceOf(file: string): ReturnType<YamlSource["include"]> {
    const content = this.readText(file);
    if (!content.ok) return content;
    return { ...content, file, include: (name) => this.sourceOf(path.resolve(file, "..", name)) };
  }
}
