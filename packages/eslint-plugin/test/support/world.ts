/** A small application for the rules' cases to use. */
export const modules = {
  "app.ts": `
    import { defineError, type ErrorOf, type Result, type ResultAsync } from "optrace";
    export const Gone = defineError("GONE", { kind: "not_found", message: "Gone." });
    export const Taken = defineError("TAKEN", { kind: "already_exists", message: "Taken." }).withFields<{ id: string }>();
    export type Gone = ErrorOf<typeof Gone>;
    export declare function parse(text?: string): Result<number, Gone>;
    export declare function save(id?: string): ResultAsync<number, Gone>;
    export declare function load(id?: string): Promise<Result<number, Gone>>;
    export declare function allowed(id?: string): ResultAsync<boolean, Gone>;
    export class Missing extends Error {}
    export class Locked extends Error {}
    export declare function legacy(): ResultAsync<number, Missing>;
    export const NoUser = defineError("NO_USER", { kind: "not_found", message: "No such user.", from: Missing });
    export const NoDoc = defineError("NO_DOC", { kind: "not_found", message: "No such document.", from: [Missing] })
      .withFields<{ id: string }>(() => ({ id: "" }));
    export const toDto = (e: Gone) => ({ code: e.code.toLowerCase() });
    export const report = (e: Gone) => { console.error(e); return toDto(e); };
    export declare function risky(): Promise<number>;
    export declare function use(...values: unknown[]): void;
    export declare const flag: boolean, id: string, ids: string[];
    const TITLES: Record<number, string> = { 404: "Not Found" };
    export const titleOf = (status: number): string => TITLES[status] ?? (status < 500 ? "Client Error" : "Server Error");
    export function echo(text: string): string { if (flag) return "None."; return text; }
    export const TEXTS = { gone: "Gone." }, WIDE: string = "wide", BUILT = WIDE + ".built", NAME = "app.name";
  `,
  "barrel.ts": `export { op as operation, explain as describe, defineError as define } from "optrace";`,
};

/** Imports that application, and what the cases need of optrace. */
export const header = `
  import { attempt, attemptSync, collect, defineError, err, errAsync, explain, explainTree, find, group, ignore, is,
    join, matchError, must, ok, okAsync, op, opSync, pipeline, recover, Result, ResultAsync, retry, rootCause, runOp, runOpSync, scope,
    step, sticky, toPublic, toRecord, transact, traverse, Unexpected, withTimeout, wrap, type OpError } from "optrace";
  import { allowed, flag, Gone, id, ids, legacy, load, Locked, Missing, NAME, NoDoc, NoUser, parse, report, risky, save,
    Taken, TEXTS, toDto, use, WIDE } from "./app.js";`;
