// A server's numbered reply, where an error has it in its message or its `code`: that of HTTP, or of SMTP or FTP.
import { isErrorStatus, type Kind } from "../../kind.ts";
import { read } from "../../safe-read.ts";
import { isTemporary, type KindPatterns, lookUp, type RuleInput } from "./rule.ts";
import { kindOfHttpStatus } from "./services.ts";
import { describesMistake } from "./wording.ts";

/** In SMTP and FTP, unlike HTTP, 4xx is temporary and 5xx is permanent. */
const LINE_REPLIES: KindPatterns = {
  unauthenticated: /^(430|53[0458])$/,
  resource_exhausted: /^452$/,
  unavailable: /^4/,
  internal: /^50[0234]$/,
  invalid_argument: /^(501|55[235])$/,
  failed_precondition: /^5/,
};

/** A reply with the enhanced status code of RFC 3463, as in `421 4.3.0`. */
const ENHANCED_REPLY = /(?:^|[:=] ?)(([45])\d\d)[ -]\2\.\d{1,3}\.\d{1,3}\b/;

/** A message that is nothing but a reply, with a number that HTTP hardly uses. */
const TEMPORARY_REPLY = /^(421|45[0-4])[ -](?=[A-Z][a-z])/;

/** A status with its usual name, as in `503 Service Unavailable`. Mail servers use the same words with 421 and 45x. */
const STATUS_LINE =
  /(?:^|: |[[(])(?!421|45\d(?! Unavailable For))([45]\d\d)[ :(-]{1,3}(?:Bad (?:Request|Gateway)|Unauthorized|Payment Required|Forbidden|Not (?:Found|Implemented)|Method Not Allowed|Conflict|Gone|Unprocessable|Unavailable For Legal|Too Many Requests|Internal Server Error|Service (?:Temporarily )?Unavailable|(?:Request|Gateway) Time-?out)/i;

/** `status code 503`, `HTTP/1.1 503` or `responded with 503`, where the sentence does not go on to talk about the number. */
const NAMED_STATUS =
  /\b(?:[Ss]tatus(?:[ _]?[Cc]ode)?|HTTP(?:\/[\d.]{1,3})?(?: [Ee]rror| code)?|[Rr]esponse(?: code)?|(?:responded|replied|answered|failed) with(?: an?)?|returned|responded|(?:[Ss]erver|API) [Ee]rror|(?:[Rr]equest|[Ff]etch) failed)[ :=(]{1,3}([45]\d\d)(?=$|[^\w .]|\.(?!\d)| [^a-z\d]| (?:from|for|on|while|when|status|error|and)\b)/;

/**
 * The Kind of the number that `pattern` finds. It has none after the words of a mistake, as in `Invalid status: 503`,
 * and no temporary one if its own clause goes on to such words.
 */
function kindIn(
  text: string,
  pattern: RegExp,
  kindOf: (number: number) => Kind | undefined,
): Kind | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const kind = kindOf(Number(match[1]));
  const rest = isTemporary(kind) ? text.slice(match.index + match[0].length).split(/[:.] /, 1)[0] : "";
  return describesMistake(`${text.slice(0, match.index)} ${rest}`) ? undefined : kind;
}

/** A reply's number, also where a client keeps it as a text. */
export const numberIn = (value: unknown): unknown =>
  typeof value === "string" && /^\d{3}$/.test(value) ? Number(value) : value;

const kindOfLineReply = (number: number): Kind | undefined => lookUp(number, LINE_REPLIES);

/** The number of a reply that a mail or FTP client keeps as a text. */
const replyHeldBy = (error: unknown): number | undefined =>
  ["smtp", "reply", "response"]
    .map((key) => read(error, key))
    .map((reply) => (typeof reply === "string" ? Number(reply.slice(0, 4).replace("-", "")) : undefined))
    .find(isErrorStatus);

/** The Kind of a reply that an unquoted message words in one of the usual ways. */
export const kindOfWordedReply = (text: string): Kind | undefined =>
  kindIn(text, ENHANCED_REPLY, kindOfLineReply) ??
  kindIn(text, STATUS_LINE, kindOfHttpStatus) ??
  kindIn(text, NAMED_STATUS, kindOfHttpStatus) ??
  kindIn(text, TEMPORARY_REPLY, kindOfLineReply);

/** The Kind of the reply that an error reports. `text` is its unquoted message. */
export function kindOfReply(
  { error, name, code, errorCode, status }: RuleInput,
  text: string,
): Kind | undefined {
  // The exact rule passed over this status because there is a cause, but the cause is not known either.
  if (status === 500) return "internal";
  const number = [errorCode, code].map(numberIn).find(isErrorStatus);
  const isLineProtocol = /smtp|ftp/i.test(name) || read(error, "enhancedCode") !== undefined;
  const line = isLineProtocol && (number ?? replyHeldBy(error));
  if (line) return kindOfLineReply(line);
  const worded = kindOfWordedReply(text);
  if (worded || !number) return worded;
  // Many protocols number their errors from 400 to 599, so something else must show which one this is.
  const isStatusName = STATUS_LINE.exec(`${number} ${text}`)?.index === 0;
  if (isStatusName || /http|api|response|request/i.test(name)) return kindOfHttpStatus(number);
  const isLine = /^(42[15]|45[0-5]|5..)$/.test(`${number}`) && text.split(/[ =-]/).includes(`${number}`);
  return isLine ? kindOfLineReply(number) : undefined;
}
