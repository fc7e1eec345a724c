// Starting and stopping a real server on loopback. A server that is not installed is a failure, never a skip.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

export interface Server {
  readonly port: number;
  /** Ends the server, waits for that, and removes its files. */
  stop(): Promise<void>;
}

/** A server's own folder, and who runs it: database servers refuse to run as root. */
export interface Home {
  readonly cwd: string;
  readonly uid?: number;
  readonly gid?: number;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** The path of a program, from the PATH or the `folders`. */
export function programOf(name: string, aptPackage: string, folders: string[] = []): string {
  const places = [...folders, ...(process.env.PATH?.split(delimiter) ?? []), "/usr/sbin"];
  const found = places.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is not installed. On Debian: apt-get install ${aptPackage}`);
  return found;
}

export function newHome(name: string): Home {
  const cwd = mkdtempSync(join(tmpdir(), `optrace-${name}-`));
  if (process.getuid?.() !== 0) return { cwd };
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  const [uid, gid] = [idOf("-u"), idOf("-g")];
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

/** Starts a program and waits until it prints `ready`. Gives the function that stops it with `signal`. */
export async function launch(
  [program, ...args]: [string, ...string[]],
  home: Home,
  ready: RegExp,
  signal: NodeJS.Signals = "SIGTERM",
): Promise<() => Promise<void>> {
  const child = spawn(program, args, { ...home, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(child, "exit").finally(() => rmSync(home.cwd, { recursive: true, force: true }));
  const kill = (): void => void child.kill(signal);
  process.once("exit", kill);

  let printed: string | undefined = "";
  await new Promise<void>((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      if (printed === undefined || !ready.test((printed += chunk.toString()))) return;
      printed = undefined;
      resolve();
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    ended.then(() => reject(new Error(`${program} ended before it was ready:\n${printed}`)), reject);
  });
  return async () => {
    process.off("exit", kill);
    kill();
    await ended;
  };
}
