import { afterAll, beforeAll, describe } from "vitest";
import { startRedis } from "../support/redis.ts";
import { ioredis, ON_REDIS, type Open } from "./redis/scenarios.ts";
import { testEach } from "./support/check.ts";

let server: Awaited<ReturnType<typeof startRedis>>;
let admin: Awaited<ReturnType<Open>>;
beforeAll(async () => {
  server = await startRedis();
  admin = await ioredis()({ port: server.port });
});
afterAll(async () => {
  admin?.close();
  await server?.stop();
});

describe.each(Object.entries(ON_REDIS))("%s", (_, [open, scenarios]) =>
  testEach(scenarios, () => ({ port: server.port, open, admin: admin.send })),
);
