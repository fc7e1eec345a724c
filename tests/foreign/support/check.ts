import { inspect } from "node:util";
import { classify, defineError, explain, fromRecord, must, toRecord, wrap } from "optrace";
import { expect, test } from "vitest";
import { failure, MARKER, type Scenario } from "./sample.ts";

const Failed = defineError("FAILED", { kind: "internal", message: "It failed." }).withFields<object>();

/** The record without its frames, in which a scenario's words might occur by chance. */
const wordsOf = (error: unknown): string =>
  JSON.stringify(toRecord(error), (key, value) => (key === "frames" ? undefined : value));

/** One test for each scenario: the right Kind, the real reason, and no secret. */
export function testEach<Setting>(scenarios: readonly Scenario<Setting>[], setting: () => Setting): void {
  for (const { title, kind, says, run } of scenarios)
    test(`${title} is ${kind}`, async () => {
      const error: unknown = await failure(() => run(setting()));
      const asCause = wrap(Failed({}, { cause: error }), "repo.save");
      const asField = Failed({ error });
      const revived = must(fromRecord(JSON.stringify(toRecord(asCause))));

      expect(classify(error), explain(error)).toBe(kind);
      expect(classify(revived.cause), "revived").toBe(kind);
      for (const each of [error, asCause, asField, revived]) {
        expect(wordsOf(each)).toMatch(says);
        expect(JSON.stringify(toRecord(each)) + explain(each)).not.toContain(MARKER);
      }
      expect(inspect([asCause, asField]) + asCause.stack).not.toContain(MARKER);
    });
}
