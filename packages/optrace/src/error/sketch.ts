// An error's tree in the fewest bytes of code, for a bundle that never makes a record or an explanation.
import { framesOf } from "../foreign/frames.ts";
import { fitText } from "../redact/budget.ts";
import { STRICT } from "../redact/strict.ts";
import { REDACTED } from "../redact/text.ts";
import { type Face, redact } from "../redact/value.ts";
import { isObject, read } from "../safe-read.ts";
import type { Describe, Entry } from "./describe.ts";
import { layersOf } from "./layer.ts";

/** As `describe`, by the strict rules: codes, Ops, an error's own fields, and of a foreign error its words and frames. */
export const sketch: Describe = (visits, budget) => {
  const allFields = visits.map(({ value }) =>
    layersOf(value).map(({ notes, origin }) => [notes, origin.fields]),
  );
  const face = { ...STRICT, ...STRICT.knowing?.(allFields, []), error: () => "[error]" } satisfies Face;
  const clean = (text: unknown): string =>
    typeof text === "string" ? fitText(text, budget, face.clean) : "";
  return visits.slice(0, budget.items).map(({ value, parent, role }) => {
    const layers = layersOf(value);
    const origin = layers[0]?.origin;
    const words = origin
      ? {
          code: origin.spec.code,
          kind: origin.spec.kind,
          message: clean(origin.detail) || origin.spec.message,
          ops: layers.flatMap(({ op }) => op ?? []),
          ...(origin.fields && { fields: redact(origin.fields, budget, face) }),
        }
      : {
          name: clean(read(value, "name") ?? typeof value),
          message: read(value, "redact") ? REDACTED : clean(isObject(value) ? read(value, "message") : value),
        };
    // It lacks only the severity, which no text shows.
    return {
      ...words,
      frames: framesOf(origin ? origin.site : value, budget, face.clean),
      parent,
      role: parent < 0 ? undefined : role,
    } as Entry;
  });
};
