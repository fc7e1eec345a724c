import fc from "fast-check";

/** What the readers of logs look for. */
export const pieces = [
  ...'{}[]",:\\ \n\r1aé😀',
  '{"',
  '{"a":1}',
  "[{",
  "{\n",
  '{"log":"{","stream":"stdout"}',
  "2025-03-01T12:00:00.1Z stdout P ",
  "\\ud83d",
];

/** Text made of those. */
export const junk = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 300, size: "max" });
