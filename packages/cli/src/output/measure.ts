/** The number of columns that a text takes on a terminal. */
export type Measure = (text: string) => number;

/** A measure for these texts. Loading the Unicode tables takes a noticeable part of a short run, so plain text goes without. */
export async function measureFor(texts: readonly string[]): Promise<Measure> {
  if (texts.every((text) => /^[ -~…│├└─]*$/.test(text))) return (text) => text.length;
  return (await import("string-width")).default;
}

/** The text, ending in `…` if it is wider than `width`. */
export function cut(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  let kept = "";
  let used = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    used += measure(segment);
    if (used >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** Lines of at most `width`, broken at spaces. A longer word has a line of its own. */
export function wrapped(text: string, width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
