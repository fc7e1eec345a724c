// What needs nothing of Next. The slow set runs the real one.
import { expect, test } from "vitest";
import { Busy } from "../../../test/errors.ts";
import { memoryLog } from "../../../test/log.ts";
import { err, ok } from "../../index.ts";
import { boundary } from "./index.ts";

test("an Ok that holds an Err fails an action and a route, and is what load gives", async () => {
  const { logger, lines } = memoryLog();
  const { action, route, load } = boundary({ logger });
  const nested = ok(err(Busy()));

  expect(await action(() => nested)()).toMatchObject({ ok: false, error: { code: "UNEXPECTED" } });
  expect((await route(() => nested)(new Request("http://localhost/"), {})).status).toBe(500);
  expect(await load(nested)).toBe(nested);
  expect(lines.map((line) => line.err.code)).toEqual(["UNEXPECTED", "UNEXPECTED"]);
});
