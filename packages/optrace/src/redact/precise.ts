// The rules that hide what is secret and keep the reason.
import { read } from "../safe-read.ts";
import { around } from "./by-value.ts";
import { inputsOf, secretsIn } from "./known.ts";
import { hidesValue } from "./names.ts";
import type { Policy } from "./policy.ts";
import { hideRandom } from "./random.ts";
import { scrub } from "./scrub.ts";
import { hideQuotedInput } from "./sql.ts";

/** Whatever these quote is input: the data and syntax errors of SQL, and the errors of MySQL, Prisma and MongoDB. */
const QUOTES_INPUT = /^(?:22...|42601|ER_.+|WARN_.+|P2...|\d{4}|Mongo(?:Server|BulkWrite)Error)$/;
/** But these quote only names. */
const QUOTES_NAMES = /^ER_(?:BAD_(?:FIELD|DB|TABLE)_ERROR|USER_LIMIT_REACHED|\w*ACCESS_DENIED_ERROR)$/;

function quotesInput(error: unknown): boolean {
  const message = read(error, "message");
  // Prisma passes on the database's own code and words.
  const passedOn =
    typeof message === "string" && /\. Code: `(\w{5})`\. Message: `/.exec(message.slice(0, 4096))?.[1];
  const code = [
    read(error, "originalCode"),
    read(error, "code"),
    read(error, "sqlState"),
    read(error, "name"),
  ].find((each) => typeof each === "string");
  if (code === undefined || (passedOn && /^P20(?:10|39)$/.test(code) && !QUOTES_INPUT.test(passedOn)))
    return false;
  return QUOTES_INPUT.test(code) && !QUOTES_NAMES.test(code);
}

const MAX_REPEATED = 16;

function knowing(secrets: readonly string[], errors: readonly unknown[]): Partial<Policy> {
  const withoutSecrets = around(secrets, true);
  const withoutInputs = around(inputsOf(errors), false);
  // A wrapper, or a `detail`, often repeats a message without the code that says what it quotes.
  const repeated = errors
    .filter(quotesInput)
    .slice(0, MAX_REPEATED)
    .map((error) => read(error, "message"))
    .filter((message) => typeof message === "string" && /["'«»{]/.test(message)) as string[];
  const unquoted = (text: string): string =>
    repeated.reduce(
      (rest, raw) => (rest.includes(raw) ? rest.split(raw).join(hideQuotedInput(raw, true)) : rest),
      text,
    );
  return {
    clean: (text) => withoutSecrets(unquoted(text), scrub),
    cleanMessage(text, error) {
      const isInput = quotesInput(error);
      return withoutSecrets(isInput ? text : unquoted(text), (rest) =>
        withoutInputs(rest, (last) => hideRandom(scrub(last, isInput))),
      );
    },
    knowing: (_, others) => knowing(secrets, others),
  };
}

export const PRECISE: Policy = {
  clean: scrub,
  hides: hidesValue,
  knowing(fields, errors) {
    const secrets = secretsIn(fields);
    return secrets || errors.length ? knowing([...(secrets ?? [])], errors) : undefined;
  },
};
