// Whether a name says that its value is a secret: a field's key, a variable, a header or a flag.
import { isObject, read } from "../safe-read.ts";
import { isHarmless, isSensitiveKey, lettersOf } from "./keys.ts";

/** The last word in a name that marks a secret, and what follows it. */
const LAST_WORD =
  /^.*(pass(?:word|wd|phrase|code)|pwd|secret|token|authorization|cookie|credential|(?:api|access|private)key)s?(.*)$/;

/** What follows that word in the name of something about a secret. Any other ending leaves it a secret. */
const ABOUT =
  /^(?:i[sz]er|ary|type|kind|name|arn|ref|path|file|dir|endpoint|count|length|limit|usage|used|(?:in)?valid|required|missing|expir\w*|ttl|\w*edat|version|scopes?|policy|status|state|source|issuer|audience|domain|host|region|method|mode|format|algorithm|size|strength|budget|bucket|error(?:code|message)|provider|manager|service|server|parser|store)?(?:error|exception)?$/;

/** Names that are secrets only as whole words, written with a space between words. */
const WHOLE_WORDS =
  /(?:^| )(?:pw|sig|pin(?: code)?|t?otp(?: code| seed)?|(?:hub|webhook|stripe|slack|amz) signature|cv[cv]|ssn|mnemonic|(?:seed|recovery) phrase|bearer|jwt|(?:card|social security) number|(?:recovery|backup|verification|mfa|auth) codes?|j?session ?id|(?:sign(?:ing)?|encryption|decryption|master|account|subscription|licen[cs]e|session|shared|client|consumer|service|role|auth|hmac|ssh|tls|app|admin|webhook|functions|priv) ?keys?|(?:basic|proxy|redis|smtp|http) auth|shared access signature)$/;

/** As in the environment: `STRIPE_KEY`. */
const VARIABLE =
  /^[A-Z\d_]*(?<!PRIMARY|FOREIGN|UNIQUE|PUBLIC|PUBLISHABLE|CACHE|SORT|PARTITION|IDEMPOTENCY|ROUTING|OBJECT|DUP|DUPLICATE|INVALID|MISSING)_(?:KEY|AUTH)$/;

function judge(name: string): boolean {
  if (isSensitiveKey(name)) {
    const [, word = "", after] = LAST_WORD.exec(lettersOf(name).toLowerCase()) ?? [];
    // An API key's ID is public. Vault's `secret_id` is not.
    return (
      !after ||
      !(ABOUT.test(after) || (after === "id" && word.endsWith("key")) || `${word}${after}` === "tokenurl")
    );
  }
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+/g, " ");
  return VARIABLE.test(name) || WHOLE_WORDS.test(words.trim().toLowerCase());
}

const MAX_LENGTH = 256;
const MAX_VERDICTS = 1000;
/** A program has few keys, and meets them in every report. */
const verdicts = /* @__PURE__ */ new Map<string, boolean>();

/** True for `password`, `DB_PASS` and `signingKey`, and not for `tokenType` or `secretName`. */
export function namesSecret(name: string): boolean {
  if (name.length > MAX_LENGTH) return true;
  let verdict = verdicts.get(name);
  if (verdict === undefined) {
    if (verdicts.size >= MAX_VERDICTS) verdicts.clear();
    verdicts.set(name, (verdict = judge(name)));
  }
  return verdict;
}

const HOLDS_NONE = /(?:usage|tokens_?details|counts?|limits?|policy|scopes|error|(?:ed|es)_?at)$/i;

/** Whether a value is hidden for its key, or in a list for the header or flag before it. */
export function hidesValue(label: string, value: unknown, holder: object): boolean {
  if (!Array.isArray(holder)) {
    // As in `{ name: "password", value: … }`.
    const given = label === "value" && (read(holder, "name") ?? read(holder, "key"));
    const name = typeof given === "string" ? given : label;
    // A `tokenStore` is about tokens and may hold them too. So may whatever a getter gives.
    if (isObject(value) || value === undefined)
      return (namesSecret(name) || isSensitiveKey(name)) && !HOLDS_NONE.test(name);
    return namesSecret(name) && !isHarmless(name, value);
  }
  if (typeof value !== "string" || !/^[\w-]{1,64}$/.test(label) || !namesSecret(label)) return false;
  // In `["password", "email"]`, both are names.
  return /^-|^(?:authorization|cookie)$|^x-/i.test(label) || !/^[a-z_]+(?:[A-Z][a-z]+)*$/.test(value);
}
