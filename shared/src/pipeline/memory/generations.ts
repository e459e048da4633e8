import type { ParsedModule } from "../../comments/parsed-module";

const GENERATIONS = 3;

/** Results by the text they came from. What the last few requests have not used is forgotten. */
export class Generations<T> {
  /** How the latest text was split. */
  lastParagraphs: readonly string[] = [];
  /** What the safety check last parsed. */
  lastOutput: ParsedModule | null = null;
  private settings = "";
  private generations = [new Map<string, T>()];

  /** Starts a request. */
  age(): void {
    this.generations = [new Map<string, T>(), ...this.generations.slice(0, GENERATIONS - 1)];
  }

  /** Forgets everything unless it was made under the same settings. */
  require(settings: string): void {
    if (settings === this.settings) return;
    this.generations = [new Map<string, T>()];
    this.lastParagraphs = [];
    this.lastOutput = null;
    this.settings = settings;
  }

  *entries(): Generator<[text: string, value: T]> {
    for (const generation of this.generations) yield* generation;
  }

  recall(text: string, isCurrent: (value: T) => boolean, make: (text: string) => T): T {
    let value = this.generations.find((generation) => generation.has(text))?.get(text);
    if (value === undefined || !isCurrent(value)) value = make(text);
    this.generations[0]?.set(text, value);
    return value;
  }
}
