import path from "node:path";

/** An absolute directory, then each of its parents up to the root. */
export function* ancestorsOf(start: string): Generator<string> {
  for (let directory = start; ; directory = path.dirname(directory)) {
    yield directory;
    if (path.dirname(directory) === directory) return;
  }
}
