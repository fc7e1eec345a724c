import { expect, test } from "vitest";
import { Context } from "../context.ts";
import { rowsOf } from "../output/table.ts";
import { Terminal } from "../output/terminal.ts";
import { tempFiles } from "../../test/harness.ts";
import { entries, jsonLines } from "../../test/sample.ts";

const file = tempFiles();

test("a list that comes out shorter than its tally is refused", async ({ onTestFinished }) => {
  const context = new Context({}, new Terminal(process));
  onTestFinished(() => context.close());
  const logs = await context.open([file("app.log", jsonLines(entries))]);
  const tally = await logs.tally(context.filter);
  file("app.log", jsonLines(entries.slice(0, 3)));
  await expect(rowsOf(await logs.list(tally, () => []))).rejects.toThrow("the list lacks 6 errors");
});
