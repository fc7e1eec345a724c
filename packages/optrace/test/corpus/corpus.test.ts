import { describe, expect, test } from "vitest";
import { treeText } from "../../src/error/explain.ts";
import { sketch } from "../../src/error/sketch.ts";
import { fromRecord, must, toRecord } from "../../src/index.ts";
import * as fresh from "./fresh.ts";
import { INNOCENT } from "./innocent.ts";
import * as later from "./later.ts";
import { isHidden, isKept, type Sample } from "./sample.ts";
import { SECRETS } from "./secrets.ts";

const failing = (samples: readonly Sample[], holds: (sample: Sample) => boolean): string[] =>
  samples.filter((sample) => !holds(sample)).map(({ title }) => title);

describe("on the samples that the rules were tuned on", () => {
  const secrets = [...SECRETS, ...later.SECRETS];

  test("every secret is hidden, and its reason is kept", () => {
    expect(secrets.length).toBe(250);
    expect(failing(secrets, (sample) => isHidden(sample) && isKept(sample))).toEqual([]);
  });

  test("all innocent texts and fields but one are kept whole", () => {
    const innocent = [...INNOCENT, ...later.INNOCENT];
    expect(innocent.length).toBe(181);
    expect(failing(innocent, isKept)).toEqual(["cookies: SameSite=None needs Secure"]);
  });

  test("the strict rules of a small bundle hide every secret too", () => {
    const isHiddenStrictly = ({ error, hides }: Sample) =>
      !hides.some((secret) => treeText(error, sketch).includes(secret));
    expect(failing(secrets, isHiddenStrictly)).toEqual([]);
  });

  test("a record that is revived and written again does not change", () => {
    for (const { error } of secrets) {
      const record = toRecord(error);
      expect(toRecord(must(fromRecord(record)))).toEqual(record);
    }
  });
});

test("on the samples that were held out, the figures are those of the docs", () => {
  const count = (samples: readonly Sample[], holds: (sample: Sample) => boolean) =>
    `${samples.filter(holds).length} of ${samples.length}`;
  expect([count(fresh.SECRETS, isHidden), count(fresh.INNOCENT, isKept)]).toEqual(["25 of 30", "26 of 30"]);
});
