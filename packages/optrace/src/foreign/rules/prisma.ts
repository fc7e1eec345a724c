// Prisma. A code that only says "the database refused" has no Kind here: the database's own error is its cause.
import { read } from "../../safe-read.ts";
import { type Kinds, lookUp, type Rule } from "./rule.ts";
import { kindOfSqlState } from "./sqlstate.ts";

const CODES: Kinds = {
  already_exists: /^P2002$/,
  not_found: /^P20(01|15|18|25)$/,
  failed_precondition: /^P20(03|14)$/,
  invalid_argument: /^P20(00|06|07|11|12|20|33)$/,
  aborted: /^P2034$/,
  unavailable: /^(P1001|P1017|P2037)$/,
  deadline_exceeded: /^(P1002|P1008|P2024)$/,
  internal: /^(P1000|P1003|P1010|P2021|P2022)$/,
};

/** What a driver adapter says where the database said nothing. */
const ADAPTER: Kinds = {
  unavailable: /^(DatabaseNotReachable|ConnectionClosed|TooManyConnections)$/,
  deadline_exceeded: /^SocketTimeout$/,
  aborted: /^TransactionWriteConflict$/,
};

export const prisma: Rule = ({ error, name, message, facts }) => {
  if (name === "DriverAdapterError") return lookUp(message, ADAPTER);
  if (!name.startsWith("PrismaClient") && !read(error, "clientVersion")) return undefined;
  const code = facts.code ?? facts.errorCode;
  // A transaction that could not start in time, or ran out of it.
  if (code === "P2028") return /given time|expired|timeout/.test(message) ? "deadline_exceeded" : "internal";
  // Without a driver adapter, a raw query's SQLSTATE is only in the text.
  if (code === "P2010" && !read(error, "cause") && !read(read(error, "meta"), "driverAdapterError"))
    return kindOfSqlState(/Raw query failed\. Code: `(\w{5})`/.exec(message)?.[1]);
  return lookUp(code, CODES);
};
