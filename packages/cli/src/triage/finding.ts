/** A value that a failure has more often than the rest of the traffic. Both shares are between 0 and 1. */
export interface StandOut {
  key: string;
  value: string;
  share: number;
  baseline: number;
}

/** One distinct failure, and what is known of it. Times are epoch milliseconds. */
export interface Finding {
  code: string;
  kind: string;
  /** The highest among its lines. */
  severity: string;
  ops: string[];
  /** The name or code of its most frequent root cause, and what that said. */
  cause: string;
  detail: string;
  count: number;
  /** Null if no line has an ID. */
  requests: number | null;
  first: number | null;
  last: number | null;
  change: "new" | "rising" | "steady" | "gone";
  /** When it changed, and when a rise ended, if it has. */
  since: number | null;
  until: number | null;
  /** Its lines in equal spans of time. */
  trend: number[];
  standsOut: StandOut[];
  services: string[];
  /** Its secondary errors, such as failed undos, most frequent first. */
  secondary: { path: string; cause: string; detail: string; count: number }[];
  /** Its lines in which an undo or cleanup failed, and those in which a commit got no answer. */
  failedCleanup: number;
  inDoubt: number;
  /** The deepest failure that the same requests met in another service. */
  origin: { code: string; path: string; service: string | null } | null;
  /** Whether it is the `origin` of another. */
  isOrigin: boolean;
  /** The ID of a request to look at. */
  example: string | null;
}

/** The answer of `optrace triage`. */
export interface Triage {
  lines: number;
  errors: number;
  /** The times of the first and last line. */
  span: [number, number] | null;
  /** Worst first. */
  findings: Finding[];
}
