/**
 * How far the printer leaves Fourmolu's rules. Each is tried only if the one before it fails the safety check.
 * - "none": Fourmolu's bytes.
 * - "layout": the rules that can change a meaning give way to safe ones.
 * - "braces": besides, every block that was written with braces keeps them.
 */
export const MENDINGS = ["none", "layout", "braces"] as const;

export type Mending = (typeof MENDINGS)[number];

/** A block has braces if its first item starts, or its last item ends, at one of these offsets. */
export interface BracedBlocks {
  readonly starts: ReadonlySet<number>;
  readonly ends: ReadonlySet<number>;
}
