// What the errors of most libraries have in common. These rules are asked only if no exact rule knows any error of the tree.
import { isErrorStatus, isKind, type Kind } from "../../kind.ts";
import { isObject, quietly, read } from "../../safe-read.ts";
import { isList } from "../walk.ts";
import { kindOfReply, kindOfWordedReply, numberIn } from "./replies.ts";
import { isTemporary, type KindPatterns, lookUp, type RuleInput } from "./rule.ts";
import { kindOfSystemCode } from "./runtime.ts";
import { kindOfHttpStatus } from "./services.ts";
import { describesMistake, kindOfWording, unquoted } from "./wording.ts";

/** `ERR_SOCKET_CLOSED`, `SocketClosedError` and `socket-closed` all end in the words `socket closed`. */
const wordsOf = (identifier: string): string =>
  identifier
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$1$2 ")
    .replace(/[^a-z\d]+/gi, " ")
    .toLowerCase()
    .replace(/ (error|exception|err)$/, "");

/** The last words of a class name, a code or a type. */
const IDENTIFIERS: KindPatterns = {
  unauthenticated:
    /\b((token|jwt|credentials?) (expired|invalid|revoked)|(expired|invalid|bad) (token|jwt|credentials?|api key)|(jw[st]|signature) (\w+ ){0,2}failed|jws invalid|jose alg not allowed|jwks no matching key|authentication( failed)?|unauthori[sz]ed|eauth)$/,
  permission_denied: /\b(permission|forbidden|access denied|insufficient access( rights)?)$/,
  invalid_argument: /^(invalid|bad) request$/,
  internal: /^(internal )?server$/,
  resource_exhausted:
    /\b(rate ?limit(ed| exceeded| reached)?|too many (requests|(concurrent|simultaneous) \w+)|resource limit exceeded|throttl(ed|ing)|slow down)$/,
  deadline_exceeded: /\b(time ?out( exceeded| expired)?|timed ?out|deadline exceeded)$/,
  unavailable:
    /\b(e?conn(ect|ection)?|e?socket|network|transport|communication)( ?(closed|lost|reset|refused|ended|destroyed|terminated|dropped|failed|failure|disconnected|request failed))$|\b(overloaded|unreachable|premature close|retries (exceeded|exhausted)|no (responders|living connections|(host|server|node|broker|connection)s? available)|(service|server|backend|upstream|broker|leader|host|temporarily) (is )?(unavailable|not available|busy)|(?<!\b(non|not|un) )retry?i?able( \w+)?)$|^(busy|not connected|disconnected|no connection)$/,
};

/** An identifier that only names the link: `ConnectionError` or `ESOCKET`, but not `WRONG_NETWORK`. */
const FAILED_LINK =
  /(connect(ion)?|socket|network|transport|communication)[_-]?(error|exception)$|^(e|err_)?(connection|socket|network)$/i;

/** An identifier such as `INVALID_TIMEOUT` or `NoSuchConnection` is about a setting or a record, not about what happened. */
const ABOUT_A_SETTING =
  /\b(invalid|illegal|bad|missing|unknown|unsupported|required|duplicate|no such|config\w*|option|argument|min|max(?! retries ex)|negative|parse|valid\w*|session timed?)/;

function kindOfIdentifier(identifier: unknown): Kind | undefined {
  if (typeof identifier !== "string" || !/^[\w./:-]{1,100}$/.test(identifier)) return undefined;
  const words = wordsOf(identifier);
  // Firebase, Twirp and Google's APIs use gRPC's names. Other libraries mean something else by these three.
  const name = words.replaceAll(" ", "_");
  const kind =
    kindOfSystemCode(identifier) ??
    (FAILED_LINK.test(identifier) ? "unavailable" : undefined) ??
    (isKind(name) && !/^(aborted|canceled|unknown)$/.test(name) ? name : lookUp(words, IDENTIFIERS));
  return isTemporary(kind) && ABOUT_A_SETTING.test(words) ? undefined : kind;
}

const HOLDS_A_CODE = /(err(or)?|response|reason|status|system)_?code$|errno$/i;
/** Not `responseCode`, which is a mail server's. */
const HOLDS_A_STATUS = /^(http_?(status|code)|response_?status|(http|response)?_?status_?code)$/i;
const HOLDS_A_FAILURE = /(err(or)?|reason|cause|res(ponse)?|xhr|context|description)$|^(original|inner)/i;

/** A response, an event or a plain object that stands for the cause. */
function kindOfHeldFailure(held: unknown): Kind | undefined {
  if (!isObject(held)) return kindOfSystemCode(held);
  const [status, message] = [read(held, "status") ?? read(held, "statusCode"), read(held, "message")];
  return (
    kindOfSystemCode(read(held, "code") ?? read(held, "errno")) ??
    kindOfIdentifier(read(held, "condition")) ??
    (isErrorStatus(status) ? kindOfHttpStatus(status) : undefined) ??
    (typeof message === "string" ? kindOfWordedReply(unquoted(message.slice(0, 1000))) : undefined)
  );
}

/** What an error keeps under a name of its own. A record has none of these. */
function kindOfOtherProperties(error: unknown): Kind | undefined {
  if (!isObject(error) || isList(error) || ArrayBuffer.isView(error)) return undefined;
  for (const key of quietly(() => Object.keys(error)) ?? []) {
    let kind: Kind | undefined;
    const status = HOLDS_A_STATUS.test(key) && numberIn(read(error, key));
    if (isErrorStatus(status)) kind = kindOfHttpStatus(status);
    else if (HOLDS_A_CODE.test(key)) kind = kindOfIdentifier(read(error, key));
    else if (HOLDS_A_FAILURE.test(key)) kind = kindOfHeldFailure(read(error, key));
    if (kind) return kind;
  }
  return undefined;
}

/** What the library itself says about another attempt. */
const retryFlagOf = (error: unknown): unknown =>
  read(error, "retryable") ?? read(error, "retriable") ?? read(error, "isRetryable");

const BUG_NAMES =
  /^(Type|Range|Reference|Syntax|URI|Eval|\w{0,40}(Assertion|Validation|Config\w{0,7}))Error$/;
const BUG_CODES = /^ERR_(INVALID|ASSERTION|OUT_OF_RANGE|MISSING|TLS|SSL)|CERT|^UNABLE_TO_|^EPROTO$/;

/** `fetch` rejects with a TypeError that is no bug. */
const isFetchFailure = ({ name, message }: RuleInput): boolean =>
  name === "TypeError" && /^(fetch failed|terminated)$/.test(message);

const isBug = (input: RuleInput): boolean =>
  (BUG_NAMES.test(input.name) && !isFetchFailure(input)) || BUG_CODES.test(`${input.code}`);

/** The message, and the cause that some clients keep only as text. If the message quotes that text, it stands alone. */
function textOf({ error, message }: RuleInput): string {
  const [details, original] = [read(error, "details"), read(error, "originalMessage")];
  if (typeof original === "string" && message.includes(original)) return unquoted(original);
  const cause = typeof details === "string" && /^Caused by: (.*)/m.exec(details.slice(0, 1000))?.[1];
  return unquoted(cause ? `${message}: ${cause}` : message);
}

/** Every Kind that the conventions give to one error, the most reliable first. */
function kindsOf(input: RuleInput, text: string, isInnermost: boolean): (Kind | undefined)[] {
  const { error, name, code, errorCode, type } = input;
  const identifiers = [code, errorCode, type, name].map(kindOfIdentifier);
  // A name such as `ServerError` says less than any wording.
  const vague = identifiers.includes("internal") ? "internal" : undefined;
  const flag = retryFlagOf(error);
  const worded = kindOfWording(text, isInnermost);
  const kinds = [
    kindOfOtherProperties(error),
    // Some libraries say false for whatever they do not know, so that overrules only a wording.
    flag === false && isTemporary(worded) ? undefined : worded,
    ...identifiers.filter((kind) => kind !== vague),
    flag === true ? ("unavailable" as const) : undefined,
  ];
  return kinds.some(Boolean) ? kinds : [vague];
}

/**
 * The Kind of a tree of errors by convention. A server's reply decides by itself. Otherwise a permanent Kind anywhere
 * in the tree wins over a temporary one, and a bug, a wrong setting or a bad certificate anywhere rules a temporary one out.
 */
export function kindByConvention(tree: readonly RuleInput[]): Kind | undefined {
  let temporary: Kind | undefined;
  let isMistake = false;
  for (const input of tree) {
    if (isBug(input)) isMistake = true;
    if (isBug(input) || isFetchFailure(input)) continue;
    const text = textOf(input);
    const replied = kindOfReply(input, text);
    if (replied) return replied;
    isMistake ||= describesMistake(text);
    for (const kind of kindsOf(input, text, input === tree.at(-1))) {
      if (isTemporary(kind)) temporary ??= kind;
      else if (kind) return kind;
    }
  }
  return isMistake ? undefined : temporary;
}
