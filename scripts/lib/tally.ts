/** How often each verdict occurs: "3 alike; 1 different". */
export function tally(verdicts: readonly string[]): string {
  const counts = [...new Set(verdicts)].sort().map((verdict) => {
    return `${verdicts.filter((other) => other === verdict).length} ${verdict}`;
  });
  return counts.join("; ");
}
