import type { Span, SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { layersOf } from "../../error/layer.ts";
import { statusOf } from "../../error/status.ts";
import { toOpError } from "../../error/wrap.ts";
import { fitText, fullBudget } from "../../redact/budget.ts";
import { toRecord } from "../../report/record.ts";
import { read } from "../../safe-read.ts";
import { errorTypeOf } from "./error-type.ts";

/** Written out, so that nothing of the API is imported at run time. */
const ERROR: SpanStatusCode.ERROR = 2;
const CLIENT: SpanKind.CLIENT = 2;

/** The errors whose exception event `instrument` has added to some span. */
const withEvent = new WeakSet<object>();

/**
 * Puts an error's code, Kind, severity and Ops on a span. A server's fault, one with a status from 500 up, also sets the
 * error status and adds an exception event, both redacted; on a client's span, so does any failure but a cancellation.
 * It takes what `trace.getActiveSpan()` gives.
 */
export const recordError = (span: Span | undefined, error: unknown): void => markSpan(span, error, false);

/** With `once`, a failure that passes through many spans has its event on the first alone. */
export function markSpan(span: Span | undefined, error: unknown, once: boolean): void {
  if (!span?.isRecording()) return;
  const failure = toOpError(error);
  const { code, kind, severity, ops, message, branches } = toRecord(failure);
  span.setAttributes({
    "optrace.code": code,
    "optrace.kind": kind,
    "optrace.severity": severity,
    "optrace.ops": ops,
    ...(branches && {
      "optrace.branches": branches.map((branch) => [...branch.ops, branch.code].join(": ")),
    }),
  });
  // The API does not tell a span's kind, but the SDK's spans do.
  if (statusOf(failure) < 500 && (read(span, "kind") !== CLIENT || kind === "canceled")) return;
  const type = errorTypeOf(failure);
  span.setAttribute("error.type", type);
  span.setStatus({ code: ERROR, message });
  const layers = layersOf(failure);
  if (once && layers.some(({ self }) => withEvent.has(self))) return;
  if (once) withEvent.add(failure);
  span.recordException({ name: type, message, stack: fitText(failure.stack, fullBudget()) });
}
