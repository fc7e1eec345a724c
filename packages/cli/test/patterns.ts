import fc from "fast-check";
import { hasOp, join, toRecord, Unexpected } from "optrace";
import { through } from "./sample.ts";

const characters = fc.constantFrom(..."aaabbbA.,\"\\/[]()|+?^$%_'nu0 é😀\n\t\u001b\u007f\u2028");
const text = (unit: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.string({ unit, minLength: 1, maxLength: 3 });
const name = fc.oneof(
  fc.constantFrom("a", "b", "a.b"),
  text(characters),
  text(fc.constantFrom("a", "*", ">")),
);
const stack = fc.array(
  name.filter((each) => each.trim() !== ""),
  { maxLength: 4 },
);
const step = fc.oneof(
  name,
  text(fc.oneof(characters, fc.constant("*"))),
  characters.map((char) => `*${char}*`),
);

const errors = fc
  .sample(fc.tuple(stack, fc.option(fc.tuple(stack, stack), { freq: 2 })), { seed: 5, numRuns: 300 })
  .map(([top, branches]) =>
    through(
      top,
      branches ? join(through(branches[0], Unexpected()), through(branches[1], Unexpected())) : Unexpected(),
    ),
  );

/** Log entries with Op stacks and joins of awkward names. Each one's request ID is its index. */
export const stacks = errors.map((error, i) => ({ time: i * 1000, reqId: `${i}`, err: toRecord(error) }));

/** Patterns over the same alphabet, a few of them malformed. */
export const patterns = fc
  .tuple(
    step,
    fc.array(
      fc.tuple(fc.constantFrom(">", " > ", ">>", " >> "), fc.oneof(step, fc.constantFrom("*", "a", "b"))),
      { maxLength: 2 },
    ),
  )
  .map(([first, rest]) => first + rest.flat().join(""));

/** The request IDs of the `stacks` that the library says match. */
export function matchedByLibrary(pattern: string): string[] {
  return errors.flatMap((error, i) => (hasOp(error, pattern) ? [`${i}`] : []));
}
