import { expect, test } from "vitest";
import { configure } from "../index.ts";
import { shared } from "../settings.ts";

test("a call changes only its own keys, and can be taken back in any order", () => {
  const [first, second, scrub] = [() => {}, () => {}, (text) => text];
  const restoreFirst = configure({ onLateError: first, scrub });
  const restoreSecond = configure({ onLateError: second });
  expect([shared.onLateError, shared.scrub]).toEqual([second, scrub]);
  restoreFirst();
  restoreFirst();
  expect([shared.onLateError, shared.scrub]).toEqual([second, undefined]);
  const restoreThird = configure({ onLateError: undefined });
  expect(shared.onLateError).toBeUndefined();
  restoreThird();
  expect(shared.onLateError).toBe(second);
  restoreSecond();
  expect(shared.onLateError).toBeUndefined();
});

test.each([
  [undefined, "the settings must be an object"],
  [{ onlateError() {} }, 'there is no setting "onlateError"'],
  [{ onLateError() {}, scrub: /x/ }, "the setting scrub must be a function"],
])("%o is refused, and changes nothing", (settings, message) => {
  expect(() => configure(settings)).toThrow(message);
  expect(shared.onLateError).toBeUndefined();
});
