import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { freePort, launch, newHome, programOf, type Server } from "./server.ts";

const DEBIAN = "/usr/lib/postgresql";

/** A new PostgreSQL cluster that trusts the user `postgres`. `settings` are as in postgresql.conf. */
export async function startPostgres(
  settings: Record<string, string> = {},
): Promise<Server & { url: string }> {
  const folders = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin"))
    : [];
  const program = (name: string): string => programOf(name, "postgresql", folders);
  const [initdb, postgres] = [program("initdb"), program("postgres")];
  const home = newHome("postgres");
  execFileSync(
    initdb,
    ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"],
    home,
  );

  const port = await freePort();
  const all = { listen_addresses: "127.0.0.1", port, unix_socket_directories: "", fsync: "off", ...settings };
  const flags = Object.entries(all).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
  // SIGINT is its fast shutdown, which does not wait for clients.
  const stop = await launch([postgres, "-D", "data", ...flags], home, /ready to accept/, "SIGINT");
  return { port, url: `postgres://postgres@127.0.0.1:${port}/postgres`, stop };
}
