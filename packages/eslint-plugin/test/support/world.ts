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
    export declare function risky(): Promise<number>;
    export declare function use(...values: unknown[]): void;
    export declare const flag: boolean, id: string, ids: string[];
    export const TEXTS = { gone: "Gone." }, WIDE: string = "wide", BUILT = WIDE + ".built", NAME = "app.name";
  `,
  "barrel.ts": `export { op as operation, explain as describe, defineError as define } from "optrace";`,
};

/** Imports that application, and what the cases need of optrace. */
export const header = `
  import { attempt, attemptSync, collect, defineError, err, errAsync, explain, explainTree, find, group, ignore, is,
    join, matchError, must, ok, okAsync, op, opSync, pipeline, recover, Result, ResultAsync, retry, rootCause, scope,
    step, sticky, toPublic, toRecord, transact, traverse, Unexpected, withTimeout, wrap, type OpError } from "optrace";
  import { flag, Gone, id, ids, load, NAME, parse, risky, save, Taken, TEXTS, use, WIDE } from "./app.js";`;
