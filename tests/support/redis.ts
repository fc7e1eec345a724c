import { freePort, launch, newHome, programOf, type Server } from "./server.ts";

/** A Redis that stores nothing on disk. `flags` are as on its command line. */
export async function startRedis(...flags: string[]): Promise<Server & { url: string }> {
  const redis = programOf("redis-server", "redis-server");
  const port = await freePort();
  const stop = await launch(
    [redis, "--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...flags],
    newHome("redis"),
    /Ready to accept/,
  );
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}
