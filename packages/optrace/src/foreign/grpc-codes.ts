// gRPC's status codes, which are the Kinds under other names.
import type { Kind } from "../kind.ts";

/** In the order of their codes, from 1. */
const BY_CODE: readonly Kind[] = [
  "canceled",
  "unknown",
  "invalid_argument",
  "deadline_exceeded",
  "not_found",
  "already_exists",
  "permission_denied",
  "resource_exhausted",
  "failed_precondition",
  "aborted",
  "out_of_range",
  "unimplemented",
  "internal",
  "unavailable",
  "data_loss",
  "unauthenticated",
];

/** The gRPC status code of a Kind. */
export const grpcCodeOf = (kind: Kind): number => BY_CODE.indexOf(kind) + 1;

/** The Kind of a gRPC status code; undefined for `OK` and for a number that is no status. */
export const kindOfGrpcCode = (code: number): Kind | undefined => BY_CODE[code - 1];
