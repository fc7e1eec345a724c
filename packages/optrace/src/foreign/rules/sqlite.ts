// SQLite. Most drivers name the result code; node:sqlite gives its number.
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const NAMES: Kinds = {
  already_exists: /^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)/,
  failed_precondition: /^SQLITE_CONSTRAINT_FOREIGNKEY/,
  invalid_argument: /^SQLITE_(CONSTRAINT_(NOTNULL|CHECK|DATATYPE)|MISMATCH|TOOBIG)/,
  aborted: /^SQLITE_(BUSY|LOCKED)/,
  resource_exhausted: /^SQLITE_FULL/,
  canceled: /^SQLITE_INTERRUPT/,
  data_loss: /^SQLITE_(CORRUPT|NOTADB)/,
  internal: /^SQLITE_(READONLY|CANTOPEN)/,
};

/** The low byte is the primary code, and the rest extends it. */
const PRIMARY: Readonly<Record<number, string>> = {
  5: "BUSY",
  6: "LOCKED",
  8: "READONLY",
  9: "INTERRUPT",
  11: "CORRUPT",
  13: "FULL",
  14: "CANTOPEN",
  18: "TOOBIG",
  19: "CONSTRAINT",
  20: "MISMATCH",
  26: "NOTADB",
};

/** For drivers that give no extended code. */
const CONSTRAINTS: Kinds = {
  already_exists: /UNIQUE constraint failed/,
  failed_precondition: /FOREIGN KEY constraint failed/,
  invalid_argument: /(NOT NULL|CHECK) constraint failed|cannot store \w+ value in/,
};

export const sqlite: Rule = ({ message, facts: { code, errcode, originalCode } }) => {
  const name =
    code === "ERR_SQLITE_ERROR" && typeof errcode === "number"
      ? `SQLITE_${PRIMARY[errcode & 0xff]}`
      : (originalCode ?? code);
  return name === "SQLITE_CONSTRAINT" ? lookUp(message, CONSTRAINTS) : lookUp(name, NAMES);
};
