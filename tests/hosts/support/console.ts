import { onTestFinished, vi } from "vitest";

export interface Line {
  level: string;
  err: { code: string; ops: string[] };
  [key: string]: unknown;
}

/** The lines that boundaries write to `console` until the test ends. */
export function consoleLines(): Line[] {
  const lines: Line[] = [];
  for (const level of ["info", "warn", "error"] as const) {
    const spy = vi.spyOn(console, level).mockImplementation((text) => {
      if (typeof text === "string" && text.startsWith('{"time"')) lines.push(JSON.parse(text));
    });
    onTestFinished(() => spy.mockRestore());
  }
  return lines;
}

export const summary = (lines: Line[]): string[] => lines.map(({ level, err }) => `${level} ${err.code}`);

export const raise = (value: unknown) => (): never => {
  throw value;
};
