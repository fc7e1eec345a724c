// Secrets that follow their name: `password=…`, `"token": …`, `--api-key …`.
import { isHarmless } from "./keys.ts";
import { namesSecret } from "./names.ts";
import { hide, REDACTED } from "./text.ts";

/** A name and what ties it to a value: `=`, `:` or `=>`, or for a flag a space. */
const NAME = /(?<![\w.-])(?:(--[\w-]+)( +)(?![-=])|([\w.-]+)(\\*["']?]? *(?:=>|[:=]) *))/g;

/** Where a nested value ends cannot be told, so the rest of the text goes with it. */
const VALUE = /(?!\[redacted])(?:(["'])(?:\\.|(?!\1).)*\1?|[[{\\].*|[^\s&>][^\s&]*)/sy;
const REST_OF_LINE = /[^\s[].*/y;

/** How a reason starts, as in `failed to refresh token: connection refused`. Any other word may be the secret. */
const REASON =
  /(?:[Aa]n?|[Tt]he|is|are|was|has|does|did|[Mm]ust|should|[Nn]ot?|[Cc]an(?:not|'t)|[Cc]ould|[Uu]n(?:able|known|expected|authorized|supported)|[Ff]ailed|[Ii]nvalid|[Ee]xpected|[Mm]issing|[Tt]oo|[Bb]ad|[Cc]onnect(?:ion)?|[Pp]ermission|[Aa]ccess|[Rr]equest|[Ss]ignature|[Ss]tring|jwt|token|fetch|socket|context|timed|getaddrinfo|or|and|option|flag|requires|needs|open|read|write|dial|lookup|status|[Ss]erver|[Ee]rror|[Nn]etwork|[Uu]ser|HTTP) [\w/]|[45]\d\d [A-Z][a-z]|(?:[Rr]equired|[Ee]xpired|[Ii]nvalid|[Mm]issing|[Mm]alformed|[Rr]evoked|[Ff]orbidden|[Uu]nauthorized|timeout|E[A-Z]{4,12}|\w{0,32}Error)(?![^\s.,:;])/y;
const NO_VALUE = /(?:true|false|null|undefined|YES|NO)(?![^\s,;)}&])/y;
const NUMBER = /\d{1,10}(?![^\s,;:.)}/&"'])/y;
const SENTENCE = /[A-Z][a-z]+ [a-z]/y;

function lengthAt(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0].length ?? 0;
}

function isInnocent(text: string, name: string, tie: string, start: number): boolean {
  const at = (pattern: RegExp): number => lengthAt(pattern, text, start);
  const nameStart = start - tie.length - name.length;
  const before = text.slice(Math.max(0, nameStart - 16), nameStart);
  if (at(NO_VALUE) || (at(NUMBER) && isHarmless(name, 0))) return true;
  // A host and its port, a file and its line, or a part of an ARN.
  if (tie === ":")
    return (
      (at(NUMBER) > 0 &&
        at(NUMBER) <= 5 &&
        /^auth$|[.-](?!\w*(?:pass|pwd|secret|token|key|pin))\w+$/i.test(name)) ||
      /:\d{12}:$/.test(before)
    );
  if (!/^:? +$/.test(tie)) return false;
  return (
    at(REASON) > 0 ||
    /unexpected $/i.test(before) ||
    (name === "pass" && at(NUMBER) > 0 && at(NUMBER) < 4) ||
    // An error's name, as in `ExpiredToken: The security token…`.
    (/^(?:Expired|Invalid|Missing|Bad|No)[A-Z]/.test(name) && at(SENTENCE) > 0)
  );
}

/** Hides each value that its name marks as a secret. */
export function hideNamed(text: string): string {
  let kept = "";
  let from = 0;
  NAME.lastIndex = 0;
  for (let match; (match = NAME.exec(text));) {
    const name = (match[1] ?? match[3]!).slice(-64);
    const tie = match[2] ?? match[4]!;
    const start = NAME.lastIndex;
    if (!namesSecret(name) || isInnocent(text, name, tie, start)) continue;
    const isHeader = /(?:authorization|cookie)$/i.test(name) && /^[:=] *$/.test(tie);
    const length = lengthAt(isHeader ? REST_OF_LINE : VALUE, text, start);
    if (!length) continue;
    kept += text.slice(from, start) + REDACTED;
    NAME.lastIndex = from = start + length;
  }
  return kept + text.slice(from);
}

/** Each keeps its first group. */
const OTHER_TIES = [
  /(?<!type[=:] ?)(bearer )(?!(?:tokens?|auth\w{0,12}|scheme|header|prefix)(?![^\s.,]))[^\s"'[]+/gi,
  /(\bBasic )(?![A-Z]?[a-z]+\b)[A-Za-z\d+/]{12,}=*/g,
  // The short flags of curl, mysql, docker and the like.
  /((?<!\S)(?:-u|--user) ["']?[^\s:]{1,64}:|\b(?:mysql|mariadb)[\w-]{0,8} (?:\S{1,64} ){0,8}?-p|\b(?:login|sshpass|mongo\w{0,8}) (?:\S{1,64} ){0,8}?-p |\bredis-cli (?:\S{1,64} ){0,8}?-a )[^\s[]\S*/g,
  // The private parts of a JSON Web Key.
  /("(?:k|d|p|q|dp|dq|qi)": ?)"[\w-]{12,}"/g,
  /(<[\w:-]{0,32}(?:password|secret|token|(?:api|access|private).?key)>)[^<[][^<]*/gi,
  // SQL's `PASSWORD '…'`, and the like in a sentence.
  /(\b(?:pass(?:word|phrase)|identified by|(?<!unexpected )token|api key) )(["'])(?:\\.|\2\2|(?!\2).){4,}\2?/gi,
  // A word with both letters and digits, soon after the name of a secret.
  /(\b(?:pass(?:word|phrase)|(?<!unexpected )token|secret|(?:api|access|secret|private) key)(?: (?:is|was|provided|given|value))?:? )(?=[^\s[]{0,64}\d)(?=[^\s[]{0,64}[a-z])(?![^\s/]{0,32}\/)[^\s["'(]{8}[^\s"']*/gi,
];

/** Hides the secrets that a scheme, a short flag, a tag or a sentence names. */
export const hideOtherTies = (text: string): string => OTHER_TIES.reduce(hide, text);
