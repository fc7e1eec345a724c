import { createServer } from "node:http";
import { defineError, fromRecord, logError, toRecord } from "optrace";
import { hooks, serializers } from "optrace/pino";
import { type Logger, pino } from "pino";
import { pinoHttp } from "pino-http";
import { describe, expect, test } from "vitest";
import { MARKER, serving, until } from "./support/sample.ts";

const Taken = defineError("TAKEN", { kind: "already_exists", message: "Taken." });
const foreign = Object.assign(new Error(`refused: password=${MARKER}`), {
  code: "23505",
  detail: `Key (email)=(${MARKER}) already exists.`,
  config: { headers: { Authorization: MARKER } },
});
const ERRORS = [foreign, Taken(undefined, { cause: foreign })];

/** The line that `use` writes through `req.log`, and pino-http's own for the failed request. */
async function linesOf(options: object, error: Error, use: (log: Logger, error: Error) => void) {
  const lines: { err: object }[] = [];
  const logger = pino({ serializers, hooks }, { write: (line) => void lines.push(JSON.parse(line)) });
  const middleware = pinoHttp({ logger, ...options });
  const server = createServer((req, res) => {
    middleware(req, res);
    use(req.log, error);
    res.err = error;
    res.writeHead(500).end();
  });
  await serving(server, async (port: number) => {
    await fetch(`http://127.0.0.1:${port}`);
    await until(() => lines.length === 2);
  });
  expect(JSON.stringify(lines)).not.toContain(MARKER);
  return lines;
}

const CALLS: [string, (log: Logger, error: Error) => void][] = [
  ["alone", (log, error) => log.error(error)],
  ["with a message", (log, error) => log.error(error, error.message)],
  ["under err", (log, err) => log.error({ err }, "failed")],
  ["through logError", (log, error) => logError(log, error)],
];

describe.each(ERRORS)("error %#", (error) => {
  test.each([
    ...CALLS,
    ["in a child's bindings", (log, err) => log.child({ err }).error("failed")],
  ] as typeof CALLS)("%s is exactly its record when pino-http is given the serializers", async (_, use) => {
    for (const { err } of await linesOf({ serializers }, error, use)) expect(err).toEqual(toRecord(error));
  });

  test.each(CALLS)("%s is safe, and still a record, when it is given only the logger", async (_, use) => {
    for (const { err } of await linesOf({}, error, use)) {
      expect(err).toMatchObject(toRecord(error));
      expect(fromRecord(err).isOk()).toBe(true);
    }
  });
});
