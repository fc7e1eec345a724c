import type { Slots } from "../typed/callee.ts";

/** The callbacks that turn what was thrown into a Result's error. */
const THROW_TRANSLATORS: Slots = {
  "neverthrow:.fromPromise": ["1"],
  "neverthrow:.fromThrowable": ["1"],
  "neverthrow:fromThrowable": ["1"],
  "optrace:attempt": ["1[]"],
  "optrace:attemptSync": ["1[]"],
  "fp-ts:tryCatch": ["1"],
};

/** The callbacks whose first parameter is an error, and whose value takes that error's place. */
export const TRANSLATORS: Slots = {
  ...THROW_TRANSLATORS,
  "neverthrow:.mapErr": ["0"],
  "fp-ts:mapLeft": ["0"],
};

/** The callbacks whose first parameter is whatever was thrown. */
export const CATCHERS: Slots = {
  ...THROW_TRANSLATORS,
  "typescript:.catch": ["0"],
  "typescript:.then": ["1"],
};

/** Every callback whose first parameter is an error. */
export const ERROR_HANDLERS: Slots = {
  ...TRANSLATORS,
  ...CATCHERS,
  "neverthrow:.orElse": ["0"],
  "neverthrow:.match": ["1"],
  "optrace:recover": ["1"],
  "optrace:matchError": ["1[]", "2"],
  "optrace:matchKind": ["1[]", "2"],
};
