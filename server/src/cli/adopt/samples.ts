import type { Input } from "../inputs";

/** In an order that has nothing to do with folders, and is the same on every run. */
export function shuffled(files: readonly Input[]): Input[] {
  const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
  return files
    .map((file, index) => ({ file, place: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.place - b.place)
    .map(({ file }) => file);
}

/** The first files that fit into so many bytes, and at least one. Files that would take much of the room come last. */
export function sampleOf(files: readonly Input[], bytes: number): Input[] {
  const isLarge = ({ size }: Input) => size > bytes / 4;
  let room = bytes;
  const sample = [...files.filter((file) => !isLarge(file)), ...files.filter(isLarge)].filter(
    ({ size }) => size <= room && (room -= size) >= 0,
  );
  return sample.length > 0 ? sample : files.toSorted((a, b) => a.size - b.size).slice(0, 1);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
