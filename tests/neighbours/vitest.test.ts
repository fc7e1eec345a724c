import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);

test.each(["vitest-3", "vitest"])("%s shows a failed assertion about an OpError, and goes on", (name) => {
  const program = join(require.resolve(`${name}/package.json`), "../vitest.mjs");
  const { stdout, stderr } = spawnSync(process.execPath, [program, "run"], {
    cwd: join(import.meta.dirname, "fixtures"),
    env: { ...process.env, NO_COLOR: "1" },
    encoding: "utf8",
  });
  expect(stdout).toContain("4 failed | 1 passed");
  expect(stderr.match(/^AssertionError/gm)).toHaveLength(3);
  expect(stderr).toContain("No such user.");
  expect(stderr).not.toMatch(/private member|Unhandled/);
});
