import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Kind } from "optrace";
import { beforeAll } from "vitest";
import { testEach } from "./support/check.ts";

type Errors = Record<string, object>;

let errors: Errors;
beforeAll(() => {
  const script = join(import.meta.dirname, "fixtures/node-sqlite.js");
  errors = JSON.parse(
    execFileSync("npx", ["--yes", "node@24.21.0", "--no-warnings", script], { encoding: "utf8" }),
  );
});

const EXPECTED: [string, Kind, RegExp][] = [
  ["unique", "already_exists", /UNIQUE constraint failed: users.email/],
  ["primary", "already_exists", /UNIQUE constraint failed: users.id/],
  ["parent", "failed_precondition", /FOREIGN KEY/],
  ["null", "invalid_argument", /NOT NULL constraint failed: users.email/],
  ["check", "invalid_argument", /CHECK constraint failed/],
  ["type", "invalid_argument", /cannot store TEXT/],
  ["corrupt", "data_loss", /not a database/],
  ["readOnly", "internal", /readonly/],
  ["full", "resource_exhausted", /is full/],
  ["busy", "aborted", /is locked/],
];

testEach(
  EXPECTED.map(([title, kind, says]) => ({
    title,
    kind,
    says,
    run: (all: Errors) => Promise.reject(Object.assign(new Error(), all[title])),
  })),
  () => errors,
);
