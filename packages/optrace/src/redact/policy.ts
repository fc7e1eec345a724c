/** The rules for what operators may see. */
export interface Policy {
  /** Any text. */
  clean: (text: string) => string;
  /** The message of a foreign error, where that needs more than `clean`. */
  cleanMessage?: (text: string, error: unknown) => string;
  /** True if the value is hidden for its key, or for the text before it in a list. A getter's value is undefined. */
  hides: (label: string, value: unknown, holder: object) => boolean;
  /** What changes for one report, given the fields and the foreign errors that it is about. */
  knowing?: (
    this: Policy,
    fields: readonly unknown[],
    errors: readonly unknown[],
  ) => Partial<Policy> | undefined;
}
