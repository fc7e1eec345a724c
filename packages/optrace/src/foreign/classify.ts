// Finds the Kind of a foreign error, and whether a retry could help.
import { isKind, type Kind } from "../kind.ts";
import { quietly, read } from "../safe-read.ts";
import { shared } from "../settings.ts";
import { type Properties, propertiesOf, type PropertyReader } from "./properties.ts";
import { DO_NOT_RETRY } from "./retry-after.ts";
import { kindByConvention } from "./rules/conventions.ts";
import { breakers, commonNames } from "./rules/libraries.ts";
import { mongodb, redis } from "./rules/nosql.ts";
import type { Rule, RuleInput } from "./rules/rule.ts";
import { fetchFailure, system } from "./rules/runtime.ts";
import { aws, grpc, http } from "./rules/services.ts";
import { mysql, postgres, postgrest, prisma, sqlite } from "./rules/sql.ts";
import { type Visit, walk } from "./walk.ts";

/** The exact rules. The first that returns a Kind wins. `http` and `commonNames` match the most errors, so they stay last. */
const RULES: readonly Rule[] = [
  system,
  postgres,
  postgrest,
  mysql,
  sqlite,
  prisma,
  mongodb,
  grpc,
  fetchFailure,
  breakers,
  redis,
  aws,
  http,
  commonNames,
];

/** Rules see this many characters from each end of a long text, which bounds the cost of their patterns. */
const END = 1000;

function endsOf(text: unknown): string {
  if (typeof text !== "string") return "";
  return text.length > 2 * END ? `${text.slice(0, END)}…${text.slice(-END)}` : text;
}

/** Some libraries give a bare text as their error's cause. That is read as a message. */
const ruleInputOf = (properties: Properties, cause: unknown): RuleInput => ({
  ...properties,
  name: endsOf(properties.class ?? properties.name),
  message: endsOf(properties.message ?? cause),
});

/** The conventions cost more than the exact rules, so they read only this many errors of a tree. */
const MAX_BY_CONVENTION = 100;

/** Names the Kind of one error, or gives undefined to leave it to the built-in rules. */
export type Classifier = (error: unknown) => Kind | undefined;

function ask(classifier: Classifier | undefined, error: unknown): Kind | undefined {
  const kind = classifier && quietly(() => classifier(error));
  return isKind(kind) ? kind : undefined;
}

/** The configured classifier may call `classify` to get the built-in Kind. It is not asked again about these errors. */
const beingAsked = /* @__PURE__ */ new Set<unknown>();

function askConfigured(error: unknown): Kind | undefined {
  if (!shared.classify || beingAsked.has(error)) return undefined;
  beingAsked.add(error);
  const kind = ask(shared.classify, error);
  beingAsked.delete(error);
  return kind;
}

/**
 * Returns the Kind of another library's error, judged by its shape or that of its causes, or `undefined` if no rule
 * knows it. `custom` is asked first about each of those errors, and then the classifier of `configure`. Never
 * throws.
 *
 * @example
 * const reset = Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" });
 * classify(reset); // "unavailable"
 */
export function classify(thrown: unknown, custom?: Classifier): Kind | undefined {
  return classifyTree(walk(thrown), custom, propertiesOf);
}

/** As `classify`, for a tree that has been walked already. */
export function classifyTree(
  tree: readonly Visit[],
  custom: Classifier | undefined,
  readProperties: PropertyReader,
): Kind | undefined {
  const unknown: RuleInput[] = [];
  for (const { value } of tree) {
    const chosen = ask(custom, value) ?? askConfigured(value);
    if (chosen) return chosen;
    const input = ruleInputOf(readProperties(value), value !== tree[0]!.value && value);
    for (const rule of RULES) {
      const kind = rule(input);
      if (kind) return kind;
    }
    // An OpError's code and message are the program's own, and follow no convention.
    if (input.name !== "OpError" && unknown.length < MAX_BY_CONVENTION) unknown.push(input);
  }
  return kindByConvention(unknown);
}

/** A quota that only its owner can raise, unlike a rate limit. */
const SPENT_QUOTA =
  /^(?:insufficient_(?:quota|credits?|balance)|billing_(?:hard_limit_reached|not_active|error)|(?:daily|monthly)_quota_exceeded|ServiceQuotaExceededException|QuotaExceededError)$/;
const GRPC_TOO_LARGE = /message (?:\w+ ){0,3}larger than|message with a size larger/i;

/** True if a retry cannot help, whatever the Kind: a spent quota, a gRPC message that is too large, or a server said so. */
export function isPermanent(error: unknown, readProperties: PropertyReader = propertiesOf): boolean {
  const { name, code, type, message = read(error, "details"), retryAfterMs } = readProperties(error);
  return (
    retryAfterMs === DO_NOT_RETRY ||
    [code, type, name].some((word) => typeof word === "string" && SPENT_QUOTA.test(word)) ||
    (code === 8 && typeof message === "string" && GRPC_TOO_LARGE.test(message))
  );
}
