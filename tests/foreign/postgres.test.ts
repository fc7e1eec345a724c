import { afterAll, beforeAll, describe } from "vitest";
import { ON_POSTGRES, openPostgres } from "./sql/postgres.ts";
import { generatePrisma } from "./sql/prisma.ts";
import { stageOf } from "./sql/stage.ts";
import { testEach } from "./support/check.ts";

let server: Awaited<ReturnType<typeof openPostgres>>;
beforeAll(async () => {
  generatePrisma();
  server = await openPostgres();
});
afterAll(() => server?.stop());

describe.each(Object.entries(ON_POSTGRES))("%s", (_, [open, scenarios]) =>
  testEach(scenarios, () => stageOf(server, open)),
);
