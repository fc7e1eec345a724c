// What `classify` knows. To teach it a code, add to a family's pattern; to teach it a family, add a file.
import type { Kind } from "../../kind.ts";
import { read } from "../../safe-read.ts";
import { factsOf } from "../facts.ts";
import { aws } from "./aws.ts";
import { breakers } from "./breakers.ts";
import { fetchFailure } from "./fetch.ts";
import { grpc } from "./grpc.ts";
import { http } from "./http.ts";
import { mongodb } from "./mongodb.ts";
import { mysql } from "./mysql.ts";
import { names } from "./names.ts";
import { postgres } from "./postgres.ts";
import { prisma } from "./prisma.ts";
import { redis } from "./redis.ts";
import type { Rule, Shape } from "./rule.ts";
import { sqlite } from "./sqlite.ts";
import { system } from "./system.ts";

/** The first that gives a Kind wins. */
const RULES: readonly Rule[] = [
  system,
  postgres,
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
  names,
];

/** The rules look at no more of a text than its two ends, this long each. */
const END = 1000;

const endsOf = (text: unknown): string =>
  typeof text !== "string" ? "" : text.length > 2 * END ? `${text.slice(0, END)}…${text.slice(-END)}` : text;

export function shapeOf(error: unknown): Shape {
  const facts = factsOf(error);
  return { error, name: endsOf(facts.class ?? read(error, "name")), message: endsOf(facts.message), facts };
}

/** The Kind of this one error. */
export function kindByShape(shape: Shape): Kind | undefined {
  for (const rule of RULES) {
    const kind = rule(shape);
    if (kind) return kind;
  }
  return undefined;
}
