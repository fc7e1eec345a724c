// What an SDK has registered. Every 1.x copy of @opentelemetry/api keeps it under this key, so that copies can share it.
// Reading it there lets this subpath load where the API is not installed, and finds an SDK that starts after us.
import type { Context, ContextManager, MeterProvider, Span, TracerProvider } from "@opentelemetry/api";

interface Registry {
  context?: ContextManager;
  metrics?: MeterProvider;
  trace?: TracerProvider;
}

const KEY = Symbol.for("opentelemetry.js.api.1");
const SPAN = Symbol.for("OpenTelemetry Context Key SPAN");

export const registry = (): Registry | undefined => (globalThis as Record<symbol, Registry | undefined>)[KEY];

export const activeSpan = (): Span | undefined =>
  registry()?.context?.active().getValue(SPAN) as Span | undefined;

export const withSpan = (context: Context, span: Span): Context => context.setValue(SPAN, span);
