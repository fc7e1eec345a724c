// MySQL and MariaDB. The number decides: mysql2 gives MariaDB's own numbers no name, or that of another error of MySQL's.
import { type Kinds, lookUp, type Rule } from "./rule.ts";
import { kindOfSqlState } from "./sqlstate.ts";

/** Those that their SQLSTATE does not tell: all constraints are 23000, and much else is HY000 or 42000. */
const NUMBERS: Kinds = {
  already_exists: /^(1022|1062|1169|1586)$/,
  failed_precondition: /^(1216|1217|1451|1452)$/,
  invalid_argument: /^(1153|1265|1364|1366|1411|3140|3819)$/,
  aborted: /^(1020|1205|1213|3101|3572)$/,
  // A failure during COMMIT.
  unknown: /^1180$/,
  canceled: /^1317$/,
  deadline_exceeded: /^(1969|3024|45012|45026|45028)$/,
  resource_exhausted: /^(1021|1114)$/,
  unavailable: /^(1040|1053|1203|1226|1792|1836|1927|4031)$/,
  // An ambiguous column, which has the state of a constraint.
  internal: /^1052$/,
};

/** The client's own codes, and the server's for a wrapper that keeps nothing else. */
const CODES: Kinds = {
  already_exists: /^ER_DUP_ENTRY$/,
  failed_precondition: /^ER_(NO_REFERENCED_ROW|ROW_IS_REFERENCED)(_2)?$/,
  aborted: /^ER_LOCK_(DEADLOCK|WAIT_TIMEOUT)$/,
  deadline_exceeded: /^PROTOCOL_SEQUENCE_TIMEOUT$/,
  unavailable:
    /^(PROTOCOL_(CONNECTION_LOST|ENQUEUE_AFTER_FATAL_ERROR)|POOL_(CONN|ENQUEUE)LIMIT|ER_CON_COUNT_ERROR)$/,
};

const WORDS: Kinds = {
  unavailable:
    /(^| - )(No connections available\.|Queue limit reached\.|Can't add new command when connection is in closed state)$/,
};

export const mysql: Rule = ({ message, facts: { code, errno, sqlState, originalCode } }) => {
  const number = sqlState !== undefined || /^(ER|WARN)_/.test(`${code}`) ? errno : originalCode;
  // An option forbids the statement, and only its text says which.
  if (`${number}` === "1290") return /read.only/.test(message) ? "unavailable" : "internal";
  return lookUp(number, NUMBERS) ?? lookUp(code, CODES) ?? kindOfSqlState(sqlState) ?? lookUp(message, WORDS);
};
