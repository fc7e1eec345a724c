import type { Kind } from "optrace";

export { closedPort, failure, MARKER, serving } from "../fixtures/harness.js";

/** A failure that an operator meets, and what optrace must make of it. The Kinds are model-labelled. */
export interface Scenario<Setting> {
  readonly title: string;
  readonly kind: Kind | undefined;
  /** The reason, which the record must hold. */
  readonly says: RegExp;
  /** Rejects with the library's error. Whatever input it sends holds the marker. */
  readonly run: (setting: Setting) => PromiseLike<unknown>;
}

export const ignore = (): void => {};

/** Waits until `test` holds, however long that takes. */
export async function until(test: () => unknown): Promise<void> {
  while (!(await test())) await new Promise((resolve) => setTimeout(resolve, 10));
}
