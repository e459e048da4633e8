import type { FixitySettings, StatedIn } from "../../../shared/src/fixity/settings";

/** Joins what the user has stated in each place, noting which, since the releases weigh them differently. */
export function joinFixitySettings({
  dotOrmolu,
  options,
  flags,
}: Record<"dotOrmolu" | "options" | "flags", FixitySettings>): Omit<FixitySettings, "packages"> {
  const mark = <T>(statements: readonly T[], statedIn: StatedIn) => statements.map((item) => ({ ...item, statedIn }));
  const redefined = new Set(flags.reexports.map(({ module }) => module));
  const inFiles = [...mark(dotOrmolu.reexports, ".ormolu"), ...options.reexports];
  return {
    overrides: [...mark(dotOrmolu.overrides, ".ormolu"), ...options.overrides, ...mark(flags.overrides, "flag")],
    reexports: [...inFiles.filter(({ module }) => !redefined.has(module)), ...mark(flags.reexports, "flag")],
  };
}
