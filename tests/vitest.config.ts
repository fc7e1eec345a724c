import { defineConfig } from "vitest/config";

// For each suite of the slow set that has no config of its own. run.ts gives the root.
export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    // The default leaves a core for vitest itself, but these tests mostly wait for other processes.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
