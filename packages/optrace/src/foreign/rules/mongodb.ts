// MongoDB: the server's errors by number, the driver's by name.
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const KINDS: Kinds = {
  already_exists: /^11000$/,
  invalid_argument: /^121$/,
  aborted: /^112$/,
  deadline_exceeded: /^(50|MongoOperationTimeoutError)$/,
  // The numbers are those of a server that is shutting down or is not the primary.
  unavailable:
    /^(91|189|10107|11600|11602|13435|Mongo(Network|NetworkTimeout|ServerSelection|PoolCleared)Error)$/,
};

export const mongodb: Rule = ({ name, facts: { code } }) =>
  name.startsWith("Mongo") ? lookUp(typeof code === "number" ? code : name, KINDS) : undefined;
