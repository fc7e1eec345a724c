import { connect, createServer, type Socket } from "node:net";
import { ignore, serving } from "./sample.ts";

/** Runs `use` with a loopback port that leads to `target`. To a client, `cut` looks like the server being killed. */
export function throughProxy<T>(
  target: number,
  use: (port: number, cut: () => void) => Promise<T>,
): Promise<T> {
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(target, "127.0.0.1").on("error", ignore);
    sockets.push(near, far);
    near
      .on("close", () => far.destroy())
      .pipe(far)
      .pipe(near);
  });
  return serving(server, (port: number) => use(port, () => sockets.forEach((socket) => socket.destroy())));
}

/** Runs `use` with a loopback port at which connections are taken and never answered. */
export const withSilentServer = <T>(use: (port: number) => PromiseLike<T>): Promise<T> =>
  serving(createServer(), use);
