/** Lets a long list of names be written as a paragraph. */
export function words(paragraph: string): string[] {
  return paragraph.trim().split(/\s+/);
}
