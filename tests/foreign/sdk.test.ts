import { attempt, isRetryable, retry, toRecord } from "optrace";
import { describe, expect, test } from "vitest";
import { answering, type Answer, type Caller } from "./sdk/mock.ts";
import { openai, stripe } from "./sdk/providers.ts";
import { OVER_HTTP } from "./sdk/scenarios.ts";
import { testEach } from "./support/check.ts";
import { failure } from "./support/sample.ts";

/** The wait that `retry` chooses after this answer; undefined if it gives up. It does not wait. */
async function waitAfter(answer: Answer, caller: Caller): Promise<number | undefined> {
  let wait: number | undefined;
  const stop = new AbortController();
  await retry(() => attempt(() => answering(answer, caller)), {
    signal: stop.signal,
    onRetry(_, { delay }) {
      wait = delay;
      stop.abort();
    },
  });
  return wait;
}

describe.each(Object.entries(OVER_HTTP))("%s", (_, [caller, scenarios]) => {
  testEach(scenarios, () => caller);

  test("retry waits as long as Retry-After asks, and gives up if that is too long", async () => {
    const after = (seconds: string): Answer => ({
      status: 429,
      headers: { "Retry-After": seconds },
      body: { error: {} },
    });
    expect([await waitAfter(after("7"), caller), await waitAfter(after("3600"), caller)]).toEqual([
      7000,
      undefined,
    ]);
  });
});

test("OpenAI's spent quota is not retried, and its rate limit is", async () => {
  const refusal = (code: string): Answer => ({
    status: 429,
    headers: { "retry-after-ms": "250" },
    body: { error: { code } },
  });
  expect(await waitAfter(refusal("rate_limit_exceeded"), openai)).toBe(250);
  expect(await waitAfter(refusal("insufficient_quota"), openai)).toBeUndefined();
});

test("Stripe's word not to try again is kept, also in the record", async () => {
  const answer = { status: 503, headers: { "stripe-should-retry": "false" }, body: { error: {} } };
  const error: unknown = await failure(() => answering(answer, stripe));
  expect(isRetryable(error)).toBe(false);
  expect(toRecord(error).tree?.[1]).toMatchObject({ props: { status: 503, retryAfterMs: -1 } });
});
