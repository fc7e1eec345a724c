// Secrets in fragments of XML, YAML and JSON whose name does not stand right before them.
import { hideAfter } from "./after.ts";
import { namesSecret } from "./names.ts";

/** What leads up to a value, with the name as its group, and then the value. */
const NAMED_APART = [
  // An element, with any attributes.
  [/<([\w:.-]{1,64})(?: [^<>]{0,256}[^<>/])?>\s*/g, /<!\[CDATA\[.*?(?:]]>|$)|[^<]+/sy],
  // `name: DB_PASSWORD` and then `value: …`, in any of the three.
  [
    /(?:name|key)\\?["']? ?[:=>] ?\\?["']?([\w.:/-]{1,64})(?:<\/\w{1,32}>|\\?["']?,?)\s{0,64}\\?["'<]?(?<!\w)\w{0,16}value\\?["']? ?[:=>] ?/gi,
    /"(?:\\.|[^"\\])*"?|'[^']*'?|[|>][^]*|.+/y,
  ],
  // A form's field, in a page and in a multipart body.
  [/<input [^<>]{0,128}?(?:type|name)="([\w.-]{1,64})"[^<>]{0,128}? value=/g, /"[^"]*"?|\S+/y],
  [/; name="([\w.-]{1,64})"\r?\n\r?\n/g, /.+/y],
  // A header or a variable and its value, as arguments or as a pair. `["A_TOKEN", "B_TOKEN"]` lists names.
  [
    /[([] ?["']([Aa]uthorization|[Cc]ookie|[A-Z\d_]{2,64}|\w{1,32}-[\w-]{1,32})["'], ?(?=["'](?![A-Z\d_]{1,64}["']))/g,
    /(["'])(?:\\.|(?!\1).)*\1?/y,
  ],
  // A Dockerfile's variable.
  [/\bENV (\w{1,64}) /g, /.+/y],
] as const;

/** Hides the content of an element, and the value of a name-and-value pair, if the name marks a secret. */
export const hideInMarkup = (text: string): string =>
  NAMED_APART.reduce(
    (rest, [head, value]) => hideAfter(rest, head, value, (match) => namesSecret(match[1]!)),
    text,
  );
