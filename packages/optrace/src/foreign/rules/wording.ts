// What a message says happened. A phrase counts only if it is a whole clause, so that a mere mention of it does not.
// Every repetition here is bounded or cannot fail, so the cost is linear in the message's length.
import type { Kind } from "../../kind.ts";
import { type KindPatterns, lookUp } from "./rule.ts";
import { kindOfSystemCode } from "./runtime.ts";

/** A message without what it quotes and without its URLs, which may be a user's input. */
export const unquoted = (message: string): string =>
  message.replace(/"[^"]*"?|`[^`]*`?|(?<!\w)'[^']*'?|[“‘«][^”’»]*.?|:\/\/[^\s,)]*(?<!:)/g, "_");

/** A host, a path or a dotted name is one word, and its parts mean nothing. */
const withoutAddresses = (text: string): string => text.replace(/(?<![\w-])[\w-]+(?:[.:/@]+[\w-]+)+/g, "_");

const MISTAKE =
  /\b(must|should (be|have|not)|cannot be|can't be|(in)?valid(?! response)|validat\w+|expect(ed|s)|requires|(?<!in |the |\d )required|missing|illegal|malformed|unsupported|unrecogni[sz]ed|misconfigured|deprecated|duplicate|forbidden|banned|blocked|suspended|disabled|denied|precondition|assert\w*|pars(e|ing)|no such|unknown (?!error)\w+|unexpected (token|value|key|option|argument|property|field)|not[ _-](an?|found|allowed|permitted|supported|defined|set|configured|implemented|authori[sz]ed)|(does not|already) exists?|too (long|short|large|big|small|low|high)|out of range|access[ _-]refused|bad(?! gateway| response| status)|permanently|by (the )?(user|caller|application)|wrong(?<!went wrong)|unacceptable|rejected|certificate|passwords?|credentials|session (has )?timed)\b/i;

/** True for the words of a validation message, a wrong setting or a refusal. Another attempt would meet the same. */
export const describesMistake = (text: string): boolean => MISTAKE.test(withoutAddresses(text));

// These parts are plain strings. A bundler would keep a `String.raw` even in a program that classifies nothing.

/** Up to three words that say what failed, such as `the SMTP`. A word that starts a subordinate clause is not one. */
const SUBJECT =
  "(?:(?!(?:if|when|why|whether|for|on|of|about|no|not|never|is|as|named|called|to|please|set|configure|increase|enter|choose|use) )[\\w'-]{1,40} ){0,3}";
/** The clause ends, or goes on to say when, where or how. */
const REST =
  "(?:$| (?:after|before|while|during|by|with|without|due|because|waiting|awaiting|when|at|to|within|from|for|on|in \\d|of \\d|\\d|_|[a-z]{2,20}ly\\b|[a-z]{2,20}ing (?:to|for)\\b))";
const VERB = "(?:(?:is|are|was|has|have|had|has been|got|being|currently|already|[a-z]{2,20}ly) ){0,2}";
const LINK =
  "(?:connection|(?:web ?)?socket|channel|transport|other side)(?: (?:to|with)(?: [\\w-]{1,40}){1,3})?";
const PEER = "(?:server|service|backend|upstream|broker|host|node|cluster|model|engine|api|network)s?";

/** What a program waits for. */
const WORK =
  "(?:connect(?:ion)?|request|response|read|write|socket|operation|handshake|gateway|ping|keepalive|heartbeat|(?:conn)?ack|query|command|call|rpc|lock|pool|acquire|network|client|server|send|receive|publish|upload|download|stream|lookup|attempt|wait)";

const clause = (...phrases: string[]): RegExp =>
  new RegExp(`^${SUBJECT}(?:${phrases.join("|")})${REST}`, "i");

const phrases = (): KindPatterns => ({
  unauthenticated: clause(
    `(?:token|jwt|credentials?) ${VERB}(?:expired|revoked)`,
    "(?:expired|invalid|bad) (?:(?:access|auth|bearer) token|jwt|credentials|api key|user ?name or password)",
    "(?<!temporary )authentication (?:methods )?(?:failed|failure)",
    "unauthori[sz]ed",
  ),
  resource_exhausted: clause(
    `rate(?:[ -]?limit)? ${VERB}(?:exceeded|reached|hit)`,
    "(?:exceeded|reached|hit) (?:the |your |a )?rate[ -]?limit",
    `${VERB}(?:rate[ -]?limited|throttled)`,
    "too many (?:concurrent |simultaneous )?requests(?! for | with )",
    "too many (?:concurrent|simultaneous) (?:queries|connections|calls)",
  ),
  deadline_exceeded: clause(
    // In a whole sentence, what timed out must be work or a peer. `The offer timed out` is about the business.
    `(?<!^(?:the|your|this|that|our) (?!.{0,80}(?:\\b${WORK}|${PEER}|_)s?\\b).{0,120})` +
      `(?:(?:request|call|connection) to (?:[\\w-]{1,40} ){1,3})?${VERB}timed[ -]?out(?: [a-z]{2,20}ing .*)?`,
    `(?:${PEER}|${WORK}) (?:(?:did not|didn't|does not|doesn't) (?:respond|reply|answer)|took too long)`,
    "no (?:response|reply|answer)(?: (?:was )?received|(?= from | within ))",
    String.raw`time-?out (?:of [\w ]{1,20} |\w{1,10} )?${VERB}(?:exceeded|expired|reached|occurred|error)`,
    `${WORK} time-?out(?!.* (?:is|are) )`,
    "^time-?out(?=$| (?:after|while|waiting|awaiting|during|when) )|^time-?out [a-z]{2,20}ing (?:an?|the) .*",
    "deadline exceeded",
    `(?:${VERB}(?:aborted|terminated|closed|failed)|^(?:unable to|failed to|could not) .{1,120}) (?:due to|because of) (?:an? )?(?:${WORK} )?time-?out`,
    "greeting never received",
  ),
  unavailable: clause(
    `${LINK} ${VERB}(?:closed|lost|reset|refused|ended|end$|terminated|dropped|broken|aborted|interrupted|destroyed|disconnected|failed|failure|error|hang up|not (?:open|established|available))`,
    "(?:clos(?:ed|ing)|lost|reset|dropped|refused|terminated|ended) (?:the )?connection",
    `${PEER} sent (?:an? )?(?:FIN|RST|EOF)(?: packet)?`,
    `no (?:(?:available|healthy|reachable) (?:${PEER}|connections?)|(?:${PEER}|connections?) ${VERB}(?:available|reachable))`,
    `${PEER} ${VERB}(?:unavailable|not available$|unreachable|(?:in (?:an )?)?overloaded(?: state)?|(?:too )?busy|shutting down|starting up|not ready|(?:down for|under) maintenance|disconnected|gone away)`,
    "(?:could not|couldn't|cannot|can't|unable to|failed to) (?:connect(?=$| (?:before|after|in \\d|to (?!\\w{1,5}self|this |that |your )))|establish (?:a )?connection)",
    "^(?:client (?:is )?)?(?:not connected|disconnected|overloaded|busy$)",
    "temporarily unavailable|temporary (?:\\w{1,20} )?(?:failure|error|problem)|try again (?:later|shortly)|too many connections|bad gateway",
    "shutdown in progress|not enough replicas(?: available)?",
    "network error|broken pipe|no route to host|unreachable hosts?|request could not be resolved",
    // A body that was cut short.
    "premature (?:close|end of \\w{1,10})|unexpected (?:close|eof)",
    `(?:response|body|stream) ${VERB}(?:cut short|aborted|(?:ended|closed|terminated) (?:unexpectedly|prematurely|early|before|without))`,
  ),
});

/** They are compiled on first use, since most programs never need them. */
let compiled: KindPatterns | undefined;

/** As Node words it, `connect ECONNREFUSED _`, or the code alone, or `failed with ECONNRESET`. */
const SYSTEM_CODE =
  /\b(?:connect|read|write|getaddrinfo|query[A-Z]\w{0,5}|^|(?:failed with|due to|error|code))(?:^| )(E[A-Z_]{3,20})(?:$| _| [\w-]+$)/;

/** A clause that may stand before the reason: a label such as `Redis GET`, or words that say that something failed. */
const INTRODUCTION =
  /^\S*$|(error|exception)$|\b(error|fail\w*|unable|could ?n[o']t|can ?n?[o']t|caused by|responded|replied)\b/i;

/** The Kind that the clauses of an unquoted message give. `fetch failed` counts only if no cause says more. */
export function kindOfWording(text: string, isInnermost: boolean): Kind | undefined {
  const kinds: Kind[] = [];
  const isNodesWording = /\b(connect|read|write|getaddrinfo) E[A-Z_]{4}/.test(text);
  for (const part of withoutAddresses(text).split(/[:,.;!]\s|[.!]$| - |[\n()[\]]/)) {
    const words = part.trim();
    const kind = kindOfSystemCode(SYSTEM_CODE.exec(words)?.[1]) ?? lookUp(words, (compiled ??= phrases()));
    if (kind) kinds.push(kind);
    // What follows other words, as in `Choose another title: …`, may be a value.
    else if (!kinds.length && !isNodesWording && !INTRODUCTION.test(words.replace(/ [A-Z]{2,20}$/, "")))
      return undefined;
  }
  if (isInnermost && /(^|: )fetch failed$/.test(text)) kinds.push("unavailable");
  // A server that gives a reason for refusing has made a decision, so only that reason can make it temporary.
  if (kinds.length === 1 && /connection refused: (?!connect\b)[a-z]+( |$)/i.test(text)) return undefined;
  // In `Connection failed: timed out`, the last clause says the most.
  return kinds.includes("unauthenticated") ? "unauthenticated" : kinds.at(-1);
}
