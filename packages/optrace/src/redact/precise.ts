// The precise policy for texts: it hides secrets and input, and keeps the reason for the failure.
import { isObject, read, readWith, type Unknowns } from "../safe-read.ts";
import { withKnownValues, inputsOf } from "./known-values.ts";
import { hideRandom } from "./tokens.ts";
import { scrub } from "./scrub.ts";
import { hideQuotedInput } from "./quoted-input.ts";

/** Codes whose messages quote input: SQL's data and syntax errors, and the errors of MySQL, Prisma and MongoDB. */
const QUOTES_INPUT = /^(?:22...|42601|ER_.+|WARN_.+|P2...|\d{4}|Mongo(?:Server|BulkWrite)Error)$/;
/** Exceptions, whose messages quote only names. */
const QUOTES_NAMES = /^ER_(?:BAD_(?:FIELD|DB|TABLE)_ERROR|USER_LIMIT_REACHED|\w*ACCESS_DENIED_ERROR)$/;

const codeOf = ({ originalCode, code, sqlState, name }: Unknowns): string | undefined =>
  [originalCode, code, sqlState, name].find((each) => typeof each === "string");

/** True if the error's code says that whatever its message quotes is input. */
function quotesInput(error: unknown): boolean {
  const code = isObject(error) ? readWith(error, codeOf) : undefined;
  if (code === undefined || !QUOTES_INPUT.test(code) || QUOTES_NAMES.test(code)) return false;
  if (code !== "P2010" && code !== "P2039") return true;
  // Prisma passes on the database's own code and message.
  const message = read(error, "message");
  const passedOn =
    typeof message === "string" && /\. Code: `(\w{5})`\. Message: `/.exec(message.slice(0, 4096))?.[1];
  return !passedOn || QUOTES_INPUT.test(passedOn);
}

const MAX_REPEATED = 16;

export interface TextRedactors {
  readonly redactText: (text: string) => string;
  /** For the message of a foreign error, which needs more than other texts do. */
  readonly redactMessage: (text: string, error: unknown) => string;
}

const BY_PATTERNS: TextRedactors = {
  redactText: scrub,
  redactMessage: (text, error) => hideRandom(scrub(text, quotesInput(error))),
};

/** Redactors that also hide these secrets, and the input that these errors hold, wherever a text repeats them. */
export function preciseRedactors(secrets: readonly string[], errors: readonly unknown[]): TextRedactors {
  if (!secrets.length && !errors.length) return BY_PATTERNS;
  const withoutSecrets = withKnownValues(secrets, true);
  const withoutInputs = withKnownValues(inputsOf(errors), false);
  // A wrapper or a `detail` often repeats such a message, but has no code to show that it quotes input.
  const repeated = errors
    .filter(quotesInput)
    .slice(0, MAX_REPEATED)
    .map((error) => read(error, "message"))
    .filter((message): message is string => typeof message === "string" && /["'«»{]/.test(message));
  const hideRepeated = (text: string): string =>
    repeated.reduce(
      (rest, raw) => (rest.includes(raw) ? rest.split(raw).join(hideQuotedInput(raw)) : rest),
      text,
    );
  return {
    redactText: (text) => withoutSecrets(hideRepeated(text), scrub),
    redactMessage(text, error) {
      const isInput = quotesInput(error);
      return withoutSecrets(isInput ? text : hideRepeated(text), (rest) =>
        withoutInputs(rest, (last) => hideRandom(scrub(last, isInput))),
      );
    },
  };
}
