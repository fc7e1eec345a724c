import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { freePort, launch, newHome, programOf, type Server } from "./server.ts";

/** A new MariaDB whose user `root` has no password. `flags` are as on its command line. */
export async function startMariadb(...flags: string[]): Promise<Server & { url: string }> {
  const install = programOf("mariadb-install-db", "mariadb-server");
  const mariadbd = programOf("mariadbd", "mariadb-server");
  const home = newHome("mariadb");
  const common = [
    "--no-defaults",
    `--datadir=${join(home.cwd, "data")}`,
    "--innodb-log-file-size=4M",
    "--innodb-flush-log-at-trx-commit=0",
    "--skip-name-resolve",
  ];
  execFileSync(install, [...common, "--auth-root-authentication-method=normal", "--skip-test-db"], {
    ...home,
    stdio: "pipe",
  });

  const port = await freePort();
  const address = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${join(home.cwd, "socket")}`];
  const stop = await launch([mariadbd, ...common, ...address, ...flags], home, /ready for connections/);
  return { port, url: `mysql://root@127.0.0.1:${port}`, stop };
}
