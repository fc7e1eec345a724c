import { Multiple } from "../../error/built-in.ts";
import type { Definition } from "../../error/types.ts";
import { listingOf, markdownText } from "./listing.ts";

const HEADINGS = ["Code", "Status", "Kind", "Retryable", "Message", "Fields"];

/** A Markdown table of the codes, in the order given, for an API's docs. Throws a TypeError for a duplicate code. */
export function catalog(definitions: Iterable<Definition>): string {
  const { specs, joins } = listingOf(definitions);
  const rows = specs.map(({ code, status, kind, retryable, message, expose }) => [
    code,
    String(status),
    kind,
    retryable ? "yes" : "no",
    message,
    expose.join(", "),
  ]);
  if (joins)
    rows.push([Multiple.code, "a member's", "a member's", "if all members are", Multiple.message, ""]);
  return [HEADINGS, HEADINGS.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map(markdownText).join(" | ")} |\n`)
    .join("");
}
