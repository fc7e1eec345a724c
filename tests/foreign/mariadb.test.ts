import { afterAll, beforeAll, describe } from "vitest";
import { ON_MARIADB, openMariadb } from "./sql/mariadb.ts";
import { stageOf } from "./sql/stage.ts";
import { testEach } from "./support/check.ts";

let server: Awaited<ReturnType<typeof openMariadb>>;
beforeAll(async () => {
  server = await openMariadb();
});
afterAll(() => server?.stop());

describe.each(Object.entries(ON_MARIADB))("%s", (_, [open, scenarios]) =>
  testEach(scenarios, () => stageOf(server, open)),
);
