// PostgreSQL, through pg, postgres.js and whatever passes their errors on.
import { type Kinds, lookUp, type Rule } from "./rule.ts";
import { kindOfSqlState } from "./sqlstate.ts";

/** PgBouncer gives all of its own errors the state of a protocol violation. */
const POOLER: Kinds = {
  deadline_exceeded: /(query|query_wait|client_login)_timeout$|connect timeout/,
  unavailable:
    /no more connections|conn crashed|shutting down|cannot connect to server|server login has been failing/,
};

/** pg's own errors have no code, and Knex puts the statement before them. */
const PG: Kinds = {
  unavailable:
    /(^| - )(Connection terminated( unexpectedly)?|Client (has encountered a connection error|was closed) and is not queryable)$/,
  deadline_exceeded:
    /(^| - )(Query read timeout|timeout expired|timeout exceeded when trying to connect|Connection terminated due to connection timeout)$/,
};

const POSTGRES_JS: Kinds = {
  unavailable: /^CONNECTION_(CLOSED|ENDED|DESTROYED)$/,
  deadline_exceeded: /^CONNECT_TIMEOUT$/,
};

export const postgres: Rule = ({ name, message, facts: { code, severity, originalCode } }) => {
  // Five characters alone are no SQLSTATE.
  const state = originalCode ?? ((typeof severity === "string" || name.startsWith("Postg")) && code);
  if (typeof state !== "string" || state.length !== 5)
    return lookUp(code, POSTGRES_JS) ?? lookUp(message, PG);
  if (state === "57014" && message.endsWith("user request")) return "canceled";
  return (state === "08P01" ? lookUp(message, POOLER) : undefined) ?? kindOfSqlState(state);
};
