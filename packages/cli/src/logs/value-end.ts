/** What `valueEnd` gives for a value that the text does not hold whole, and for one that breaks off. */
export const [incomplete, broken] = [-1, -2];

const [quote, backslash, newline, comma, space] = [34, 92, 10, 44, 32];

/** Where the JSON value that starts at `start` ends. It counts brackets and checks nothing else. */
export function valueEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) {
      for (let inner; (inner = text.charCodeAt(++at)) !== quote;) {
        if (at >= text.length) return incomplete;
        if (inner === backslash && text.charCodeAt(at + 1) !== newline) at++;
        else if (inner === newline) return broken;
      }
      if (depth === 0) return at + 1;
    } else if ((code | 32) === 123) depth++;
    else if ((code | 32) === 125) {
      if (depth === 0) return at > start ? at : broken;
      if (--depth === 0) return at + 1;
    } else if (depth === 0 && (code === comma || code <= space)) return at;
    // No indented document has an object at its margin.
    else if (code === newline && text.startsWith('{"', at + 1)) return broken;
  }
  return incomplete;
}
