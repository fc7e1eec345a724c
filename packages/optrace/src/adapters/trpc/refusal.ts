import { Invalid } from "../../error/built-in.ts";
import type { OpError } from "../../error/types.ts";
import { validateSync } from "../../result/validate.ts";
import { read } from "../../safe-read.ts";
import { brokenJson, refusal } from "../../wire/http/refusal.ts";
import { isTrpcError, statusOfTrpc } from "./codes.ts";

/** Our error for a TRPCError that is no bug. For a failed `.input()`, its cause is the schema's error. */
export function refusalOf(thrown: unknown): OpError | undefined {
  if (!isTrpcError(thrown)) return undefined;
  const status = statusOfTrpc(thrown);
  if (status === 400 && thrown.cause instanceof SyntaxError) return brokenJson().error;
  const issues = read(thrown.cause, "issues");
  if (status !== 400 || !Array.isArray(issues)) return refusal(status, thrown)?.error;
  // Through `validateSync`, which knows what an issue must not quote.
  const result = validateSync({ "~standard": { validate: () => ({ issues }) } }, undefined);
  return result.isErr() && result.error.code === Invalid.code ? result.error : refusal(status, thrown)?.error;
}
