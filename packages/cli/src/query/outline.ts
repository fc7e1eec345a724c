// A record without what differs from one request to the next. A log has few outlines, so an engine groups by them,
// and whatever needs the Ops or the tree is worked out here, once for each.
import { texts } from "../json.ts";
import type { Reader, Scan, Sql } from "./engine.ts";
import { gist } from "./gist.ts";

/** How much of the tree an outline has: nothing, the names if it has a secondary error, the names, or the messages too. */
export const details = ["stacks", "secondary", "names", "messages"] as const;
export type Detail = (typeof details)[number];

/** An error, or a branch of a join. */
export interface Stack {
  code: string;
  kind: string;
  ops: string[];
}

/** One entry of a record's tree. */
export interface Node {
  parent: number;
  role: string | null;
  /** Set for an OpError. */
  code: string | null;
  /** Of a foreign error: its class, and its `code` property. */
  name: string | null;
  foreignCode: string | null;
  ops: string[];
  failedCleanup: boolean;
  inDoubt: boolean;
  gist: string;
}

export interface Outline extends Stack {
  severity: string;
  branches: Stack[];
  tree: Node[];
}

export const outlineKeyCount = 6;

/** The group keys that `outlineOf` reads. */
export function outlineKeys(scan: Scan, detail: Detail): Sql[] {
  const stack = (read: Reader): Sql[] => [read(["code"]), read(["kind"]), read(["ops"])];
  const node = (read: Reader): Sql =>
    scan.json([
      ...[
        ["parent"],
        ["role"],
        ["code"],
        ["name"],
        ["props", "code"],
        ["ops"],
        ["failedCleanup"],
        ["inDoubt"],
      ].map(read),
      ...(detail === "messages" ? [words(scan, read)] : []),
    ]);
  const tree =
    detail === "stacks"
      ? "''"
      : detail === "secondary"
        ? `CASE WHEN ${scan.line} LIKE '%ndary"%' THEN ${scan.each(scan.rare.record(["tree"]), node)} END`
        : scan.each(scan.record(["tree"]), node);
  return [
    ...stack(scan.record),
    scan.record(["severity"]),
    scan.each(scan.record(["branches"]), (read) => scan.json(stack(read))),
    tree,
  ];
}

/** What an entry says, where its code or class does not. Another service's answer keeps its status. */
function words(scan: Scan, read: Reader): Sql {
  const answer = scan.head(scan.replace(read(["detail"]), " (to|for) request .*", ""), 100);
  return `CASE WHEN ${read(["code"])} = 'UPSTREAM' THEN ${answer}
    WHEN ${read(["code"])} = 'UNEXPECTED' THEN ${gist(scan, read(["detail"]))}
    WHEN coalesce(${read(["code"])}, ${read(["props", "code"])}) IS NULL
      THEN ${gist(scan, read(["message"]), read(["name"]))} END`;
}

export function outlineOf(keys: readonly (string | null)[]): Outline {
  const [, , , severity, branches, tree] = keys;
  return {
    ...stackOf(keys),
    severity: severity ?? "",
    branches: texts(branches).map(texts).map(stackOf),
    tree: texts(tree)
      .map(texts)
      .map(
        ([parent, role = null, code = null, name = null, foreignCode = null, ops, cleanup, doubt, text]) => ({
          parent: Number(parent ?? -1),
          role,
          code,
          name,
          foreignCode,
          ops: opsOf(ops),
          failedCleanup: cleanup === "true",
          inDoubt: doubt === "true",
          gist: text ?? "",
        }),
      ),
  };
}

function stackOf([code, kind, ops]: readonly (string | null)[]): Stack {
  return { code: code ?? "", kind: kind ?? "", ops: opsOf(ops) };
}

/** The Op stack in its JSON text. */
function opsOf(json: string | null | undefined): string[] {
  return texts(json).filter((op) => op !== null);
}

/** An Op stack as it is written in patterns and tables. */
export function pathOf(ops: readonly string[]): string {
  return ops.join(" > ");
}
