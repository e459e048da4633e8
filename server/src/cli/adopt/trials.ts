import { knowsKey, knowsValue } from "../../../../shared/src/editions/known-keys";
import { releaseOf } from "../../../../shared/src/editions/releases";
import type { Options } from "../../../../shared/src/options/schema";
import type { FormatRequest } from "../../../../shared/src/request";
import type { Projects } from "../../project";
import type { Invocation } from "../arguments";
import type { Input } from "../inputs";
import type { Job } from "../job";
import { settingsFor } from "../plan";
import type { Pool } from "../pool";
import { sum } from "./samples";

/** Settings that might be the project's. */
export type Candidate = Readonly<Partial<Options>>;

/** The distance of a file that cannot be formatted: further than any diff, so that a refusal is never a gain. */
export const REFUSED = 1_000_000;

const MANY_MISSES_BYTES = 1_000_000;
const BATCH_FILES = 100;

const keyOf = (candidate: Candidate): string =>
  JSON.stringify(Object.entries(candidate).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Formats files under candidates, each pair once, and keeps the distance: how many lines the diff would have. */
export class Trials {
  private readonly distances = new Map<string, Map<Input, number>>();
  /** Nothing is written, so the search for a style spares itself the safety check. */
  private isRough = true;
  private mode: "measure" | "compare" = "measure";

  constructor(
    private readonly pool: Pool,
    private readonly invocation: Invocation,
    private readonly projects: Projects,
    private readonly onTrial = () => {},
  ) {}

  async measure(candidate: Candidate, files: readonly Input[]): Promise<number[]> {
    const [distances = []] = await this.measureAll([candidate], files);
    return distances;
  }

  /** A row for each candidate, with a column for each file. */
  async measureAll(candidates: readonly Candidate[], files: readonly Input[]): Promise<number[][]> {
    const rows = candidates.map((candidate) => ({ candidate, known: this.knownOf(candidate) }));
    const records = new Map<Job, (distance: number) => void>();
    for (const file of files) {
      for (const { candidate, known } of rows.filter(({ known }) => !known.has(file))) {
        known.set(file, REFUSED);
        const request = this.requestFor(candidate, file);
        if (request) records.set({ ...file, request, mode: this.mode }, (distance) => known.set(file, distance));
      }
    }
    await this.pool.run([...records.keys()], (job, { distance = REFUSED }) => {
      records.get(job)?.(distance);
      this.onTrial();
    });
    return rows.map(({ known }) => files.map((file) => known.get(file) ?? REFUSED));
  }

  /** From now on the check runs. Where it fails, a file is printed in another way, which may be as the file stands. */
  beExact(): void {
    if (!this.isRough) return;
    this.isRough = false;
    for (const known of this.distances.values()) {
      for (const [file, distance] of known) if (distance > 0) known.delete(file);
    }
  }

  /** The last trial. Its distances only tell unchanged, changed and refused apart, which spares the diffs. */
  conclude(candidate: Candidate, files: readonly Input[]): Promise<number[]> {
    this.beExact();
    this.mode = "compare";
    return this.measure(candidate, files);
  }

  /** Whether the candidate changes no more than `allowed` of the files. It stops at the batch that decides. */
  async changesAtMost(allowed: number, candidate: Candidate, files: readonly Input[]): Promise<boolean> {
    let changed = 0;
    for (let from = 0, size = 1; from < files.length && changed <= allowed; from += size, size += (size + 1) >> 1)
      changed += (await this.measure(candidate, files.slice(from, from + size))).filter(Boolean).length;
    return changed <= allowed;
  }

  /**
   * The files up to where the candidate has changed plenty of them, which is all if it suits the project. In one that
   * is only partly formatted, the rest would cost much under every candidate, and tell nothing new.
   */
  async untilManyMisses(candidate: Candidate, files: readonly Input[]): Promise<readonly Input[]> {
    let [end, missedBytes] = [0, 0];
    while (end < files.length && missedBytes < MANY_MISSES_BYTES) {
      const batch = files.slice(end, (end += BATCH_FILES));
      const distances = await this.measure(candidate, batch);
      missedBytes += sum(batch.map(({ size }, index) => (distances[index] === 0 ? 0 : size)));
    }
    return files.slice(0, end);
  }

  /** Null if the file's settings are at fault. */
  requestFor(candidate: Candidate, file: Input): FormatRequest | null {
    const { invocation } = this;
    const options = { ...invocation.overrides.options, ...candidate };
    const settings = settingsFor(
      file,
      { ...invocation, overrides: { ...invocation.overrides, options } },
      this.projects,
    );
    return settings.ok && isAccepted(options) ? { ...settings.request, unsafe: this.isRough } : null;
  }

  private knownOf(candidate: Candidate): Map<Input, number> {
    const key = keyOf(candidate);
    let known = this.distances.get(key);
    if (!known) this.distances.set(key, (known = new Map<Input, number>()));
    return known;
  }
}

/** A release ignores a key that came after it, but refuses such a value. */
function isAccepted(candidate: Candidate): boolean {
  const release = releaseOf(candidate);
  return Object.entries(candidate).every(([key, value]) => !knowsKey(release, key) || knowsValue(release, key, value));
}
