// SQLSTATE, which every SQL database shares: two characters for the class, and three within it.
import type { Kind } from "../../kind.ts";
import { type Kinds, lookUp } from "./rule.ts";

const STATES: Kinds = {
  // The transaction may have been committed, so these must not be retried with the rest of their classes.
  unknown: /^(08007|40003)$/,
  already_exists: /^(23505|23P01)$/,
  failed_precondition: /^(23503|23001|40002)$/,
  invalid_argument: /^(22|23|44)...$/,
  not_found: /^P0002$/,
  aborted: /^(40...|55P03)$/,
  deadline_exceeded: /^(57014|25P0[34]|HYT0[01])$/,
  // After a failover, the server that was the primary is read-only until the client finds the next.
  unavailable: /^(08(?!P01)...|25006|53300|57P0[1-35])$/,
  resource_exhausted: /^53...$/,
  unimplemented: /^0A...$/,
  data_loss: /^XX00[12]$/,
  internal: /^(08P01|(21|24|25|26|28|2D|34|3D|3F|42|54|58|XX)...)$/,
};

export const kindOfSqlState = (state: unknown): Kind | undefined => lookUp(state, STATES);
