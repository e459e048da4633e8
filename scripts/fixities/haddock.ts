/** Works out from a package's sources which operators Haddock would list on the page of each module. */
import type { Entity, Import } from "../../shared/src/syntax/tree";
import { definedOperators } from "./definitions";
import { isSymbolic, type Library, type Operator } from "./library";
import type { ParsedSource } from "./parse-source";
import type { SourcePackage } from "./source-package";

interface Interface {
  readonly exported: readonly Operator[];
  /** Without what the page only links to, which is every whole module that has a page of its own. */
  readonly listed: readonly Operator[];
}

/** What a module's definitions, or one of its imports, bring into scope. */
interface Scope {
  readonly qualifier: string;
  readonly unqualified: boolean;
  readonly operators: readonly Operator[];
  /** Symbols that may be in scope too: a page omits what it only links to, so these are all of its package. */
  readonly possible?: readonly Operator[];
  /** The imported module, if the import has no list. */
  readonly whole: string | null;
}

const EMPTY: Interface = { exported: [], listed: [] };

/**
 * When one alias covers whole modules and import lists, Haddock lists the contents of all of them. The pages of these
 * packages that Fourmolu knows only link to the whole modules.
 */
const LINKS_EACH_IMPORT = ["protolude"];

export class Haddock {
  private readonly interfaces = new Map<ParsedSource, Interface>();

  /** Imports are followed into the other packages given as sources, then into the documented ones. */
  constructor(
    private readonly sources: ReadonlyMap<string, SourcePackage>,
    private readonly documented: ReadonlyMap<string, Library>,
  ) {}

  document(source: SourcePackage): Library {
    const modules = [...source.visible].map((module) => [module, this.interfaceOf(source, module).listed] as const);
    return { name: source.name, version: source.version, modules: new Map(modules) };
  }

  private interfaceOf(source: SourcePackage, name: string): Interface {
    const file = source.modules.get(name);
    if (!file) return EMPTY;
    if (!this.interfaces.has(file)) {
      // This ends a cycle of imports, which .hs-boot files allow.
      this.interfaces.set(file, EMPTY);
      this.interfaces.set(file, this.readExports(source, name, file));
    }
    return this.interfaces.get(file) ?? EMPTY;
  }

  private readExports(source: SourcePackage, name: string, { module, extensions }: ParsedSource): Interface {
    const own = definedOperators(module.declarations);
    if (!module.header?.exports) return { exported: own, listed: own };
    const scopes: Scope[] = [
      { qualifier: name, unqualified: true, operators: own, whole: null },
      ...module.imports.map((declaration) => this.scopeOf(source, declaration)),
    ];
    if (extensions.has("ImplicitPrelude") && !module.imports.some(({ module }) => module.text === "Prelude")) {
      const operators = this.exportsOf(source, "Prelude");
      scopes.push({ qualifier: "Prelude", unqualified: true, operators, whole: "Prelude" });
    }
    const parts = module.header.exports.entries.map((entry) => {
      if (entry.kind === "doc") return EMPTY;
      if (entry.name.kind === "word") return this.reexport(source, scopes, entry.name.text);
      const { qualifier } = entry.name.name;
      const reachable = scopes.filter((scope) =>
        qualifier === "" ? scope.unqualified : scope.qualifier === qualifier,
      );
      const listed = namedBy(
        [entry],
        [...reachable.flatMap(({ operators }) => operators), ...reachable.flatMap(({ possible = [] }) => possible)],
      );
      return { exported: listed, listed };
    });
    return { exported: parts.flatMap((part) => part.exported), listed: parts.flatMap((part) => part.listed) };
  }

  /** What `module M` in an export list stands for. */
  private reexport(source: SourcePackage, scopes: readonly Scope[], qualifier: string): Interface {
    const named = scopes.filter((scope) => scope.qualifier === qualifier);
    const exported = operatorsOf(named);
    const partial = named.filter(({ whole }) => whole === null);
    if (partial.length > 0) {
      const shown = LINKS_EACH_IMPORT.includes(source.name) ? partial : named;
      return { exported, listed: operatorsOf(shown) };
    }
    const wholes = named.flatMap(({ whole }) => whole ?? []);
    const hidden = wholes.filter((module) => !source.visible.has(module));
    return { exported, listed: hidden.flatMap((module) => this.interfaceOf(source, module).listed) };
  }

  private scopeOf(source: SourcePackage, { module, alias, qualified, list }: Import): Scope {
    const scope = { qualifier: (alias ?? module).text, unqualified: qualified === "no" };
    const all = this.exportsOf(source, module.text);
    const neighbours = [...(this.documentedHome(source, module.text)?.modules.values() ?? [])].flat();
    if (!list || (list.hiding && list.entities.length === 0)) {
      const possible = neighbours.filter(({ name }) => isSymbolic(name));
      return { ...scope, operators: all, possible, whole: module.text };
    }
    if (list.hiding) {
      const hidden = new Set(namedBy(list.entities, all).map(({ name }) => name));
      return { ...scope, operators: all.filter(({ name }) => !hidden.has(name)), whole: null };
    }
    return { ...scope, operators: namedBy(list.entities, [...all, ...neighbours]), whole: null };
  }

  private exportsOf(source: SourcePackage, module: string): readonly Operator[] {
    const home = [source, ...source.dependencies.map((name) => this.sources.get(name))].find((candidate) =>
      candidate?.modules.has(module),
    );
    if (home) return this.interfaceOf(home, module).exported;
    return this.documentedHome(source, module)?.modules.get(module) ?? [];
  }

  private documentedHome(source: SourcePackage, module: string): Library | undefined {
    return source.dependencies.map((name) => this.documented.get(name)).find((library) => library?.modules.has(module));
  }
}

function operatorsOf(scopes: readonly Scope[]): Operator[] {
  return scopes.flatMap(({ unqualified, operators }) => (unqualified ? operators : []));
}

/** The operators that items of an import or export list name. Of namesakes the first counts. */
function namedBy(entities: readonly Entity[], candidates: readonly Operator[]): Operator[] {
  const named = entities.flatMap(({ name, members }) => {
    if (name.kind === "word") return [];
    const head = name.name.text;
    return [name, ...(members ?? [])].flatMap((item) =>
      candidates.filter((operator) => (item === ".." ? operator.parent === head : operator.name === item.name.text)),
    );
  });
  return named.filter((operator, index) => named.findIndex(({ name }) => name === operator.name) === index);
}
