import { getEventListeners } from "node:events";
import { group, ok, pipeline, retry, withTimeout } from "optrace";
import { expect, test } from "vitest";

test("a million runs under one signal leave no listener", async () => {
  const { signal } = new AbortController();
  const one = pipeline("p").step("a", ok);
  const runs = [
    () => group([ok], { signal }),
    () => one.run(1, { signal }),
    () => retry(ok, { signal }),
    () => withTimeout(60_000, ok, { signal }),
  ];
  for (let n = 0; n < 1e6; n++) await runs[n % 4]();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
