import * as neverthrow from "neverthrow";
import { expect, test } from "vitest";
import * as optrace from "./index.ts";

test("every export of neverthrow is ours too", () => {
  const names = Object.keys(neverthrow).filter((name) => name !== "default");
  expect(names).toContain("safeTry");
  expect(names.filter((name) => optrace[name] !== neverthrow[name])).toEqual([]);
});
