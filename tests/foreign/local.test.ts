import { describe } from "vitest";
import { LOCAL } from "./local/scenarios.ts";
import { testEach } from "./support/check.ts";

describe.each(Object.entries(LOCAL))("%s", (_, scenarios) => testEach(scenarios, () => {}));
