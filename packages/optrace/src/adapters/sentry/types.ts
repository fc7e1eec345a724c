// The parts of Sentry's SDK that we use, by shape. tests/hosts holds them to the real ones.

export interface Frame {
  vars?: unknown;
}

export interface Exception {
  type?: string;
  value?: string;
  stacktrace?: { frames?: Frame[] };
  mechanism?: { type: string; handled?: boolean; source?: string; exception_id?: number; parent_id?: number };
}

export interface SentryEvent {
  level?: string;
  exception?: { values?: Exception[] };
  fingerprint?: string[];
  tags?: Record<string, unknown>;
  contexts?: Record<string, unknown>;
  extra?: Record<string, unknown>;
}

export interface Hint {
  originalException?: unknown;
  mechanism?: { type?: string };
}

export type StackParser = (stack: string) => Frame[];

export interface Client {
  getOptions(): { stackParser: StackParser };
  captureEvent(event: SentryEvent, hint: Hint): unknown;
  on(
    hook: "preprocessEvent" | "postprocessEvent",
    listener: (event: SentryEvent, hint?: Hint) => void,
  ): unknown;
  on(hook: "close", listener: () => void): unknown;
}
