/** As in `expect.toBeOk()`. Each stands in for a value of any type, as Jest's own `expect.any` does. */
export interface AsymmetricResultMatchers {
  toBeOk(value?: unknown): never;
  toBeErr(definition?: { readonly code: string; readonly kind: string }, fields?: object): never;
  toHaveOps(expected: readonly string[] | string): never;
}
