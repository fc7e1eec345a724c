/** By its tag: Hono's Node server replaces the global class. */
export const isResponse = (value: unknown): value is Response =>
  (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag] === "Response";
