import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands between clients and a server on loopback. It counts what is sent, and can lose a request or its reply. */
export async function startRelay(port) {
  const relay = { sent: "", port: 0, loseReplyTo: undefined, loseRequest: undefined, stop: undefined };
  const sockets = new Set();
  const server = createServer((client) => {
    const upstream = connect(port, "127.0.0.1");
    let losing = false;
    const cut = () => [client, upstream].forEach((socket) => socket.destroy());
    for (const socket of [client, upstream])
      sockets.add(socket.setNoDelay().on("error", cut).on("close", cut));
    client.on("data", (chunk) => {
      const text = chunk.toString("latin1");
      relay.sent += text;
      if (relay.loseRequest?.test(text)) return ((relay.loseRequest = undefined), cut());
      if (relay.loseReplyTo?.test(text)) [losing, relay.loseReplyTo] = [true, undefined];
      upstream.write(chunk);
    });
    // A driver may first only prepare the statement. The reply to lose is the one that says that it ran.
    upstream.on("data", (chunk) => (losing && chunk.includes("COMMIT\0") ? cut() : client.write(chunk)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  relay.port = server.address().port;
  relay.stop = () => (sockets.forEach((socket) => socket.destroy()), once(server.close(), "close"));
  return relay;
}
