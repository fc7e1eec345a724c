import { KINDS } from "../kind.ts";
import type { Spec } from "./layer.ts";

/** The Kind's defaults, under whatever is given. */
export function specOf(code: string, options: Pick<Spec, "kind" | "message"> & Partial<Spec>): Spec {
  const [kindStatus, kindSeverity, kindRetryable = false] = KINDS[options.kind];
  const {
    kind,
    message,
    severity = kindSeverity,
    retryable = kindRetryable,
    status = kindStatus,
    expose = [],
  } = options;
  return { code, kind, message, severity, retryable, status, expose };
}
