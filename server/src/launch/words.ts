/** For the flags that decide what to load, and so cannot wait for the parser of arguments. */
export function hasFlag(words: readonly string[], flag: string): boolean {
  const end = words.indexOf("--");
  return (end < 0 ? words : words.slice(0, end)).includes(flag);
}
