import { type Logger, pino } from "pino";
import type { ErrorRecord } from "../src/report/record.ts";

interface Line {
  readonly err: ErrorRecord;
  readonly [key: string]: unknown;
}

/** A real pino logger, and the lines that it has written. */
export function memoryLog(): { logger: Logger; lines: Line[] } {
  const lines: Line[] = [];
  return {
    lines,
    logger: pino({ level: "debug" }, { write: (line) => lines.push(JSON.parse(line) as Line) }),
  };
}
