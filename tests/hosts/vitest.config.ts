import { mergeConfig } from "vitest/config";
import base from "../vitest.config.ts";

export default mergeConfig(base, {
  // Yoga loads the CommonJS build, and Vite would give a test the other, with classes of its own.
  resolve: { alias: { graphql: "graphql/index.js" } },
  test: { globalSetup: ["./support/setup.ts"] },
});
