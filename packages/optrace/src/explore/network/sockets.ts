// Wraps the methods of Node's sockets, so that listeners learn of each exchange. Only this file touches the sockets' prototype.
import { Socket } from "node:net";
import { hasMethod, read, symbolOf } from "../../safe-read.ts";
import { Connection, type Exchange, type Handling } from "./connection.ts";

/** Bun and Deno have sockets and a `fetch` of their own. */
export const isNode: boolean = !("Bun" in globalThis || "Deno" in globalThis);

export interface SocketListener {
  onExchange(exchange: Exchange, socket: Socket): Handling | undefined;
  /** An incoming connection has received bytes. */
  onIncoming(socket: Socket): void;
  /** A conversation that the tap does not reach. */
  onUnsupported(what: string): void;
}

const listeners = new Set<SocketListener>();
const connections = new Map<Socket, Connection>();
let restore: (() => void)[] = [];

const isIncoming = (socket: Socket): boolean =>
  Boolean(read(socket, "server") ?? read(read(socket, "_tlsOptions"), "isServer"));

/** Undefined for an incoming connection, and for a pipe, such as a test runner's channel or standard output. */
function connectionOf(socket: Socket): Connection | undefined {
  if (socket.connecting || socket.destroyed || socket.remotePort === undefined || isIncoming(socket))
    return undefined;
  return connections.get(socket) ?? track(socket, false);
}

function track(socket: Socket, isNew: boolean): Connection {
  const isTapped = connections.has(socket);
  const connection = new Connection(socket, isNew, (exchange) =>
    [...listeners].flatMap((listener) => listener.onExchange(exchange, socket) ?? []),
  );
  connections.set(socket, connection);
  if (!isTapped) tapOnread(socket);
  return connection;
}

/** A socket with the option `onread`, as postgres.js opens, gives its replies to that callback and never to `push`. */
function tapOnread(socket: Socket): void {
  const key = symbolOf(socket, "kBufferCb");
  const callback =
    key && (Reflect.get(socket, key) as ((size: number, buffer: Uint8Array) => unknown) | null);
  if (!callback) return;
  Reflect.set(socket, key, (size: number, buffer: Uint8Array) => {
    // The next read overwrites the buffer, and this reply may be held back until after that.
    const reply = Buffer.from(buffer.subarray(0, size));
    return connections.get(socket)!.receive(reply, () => {
      buffer.set(reply);
      return callback.call(socket, size, buffer) !== false;
    });
  });
  restore.push(() => void Reflect.set(socket, key, callback));
}

interface Chunk {
  readonly chunk: string | Uint8Array;
  readonly encoding: BufferEncoding;
}

const bytesOf = (chunks: readonly Chunk[]): Buffer =>
  Buffer.concat(
    chunks.map(({ chunk, encoding }) => (typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk)),
  );

type Method = (socket: Socket, args: unknown[], original: () => unknown) => unknown;

/** Wraps a method of all sockets, and returns what puts it back. If another tool has wrapped it since, it only passes calls on. */
function patch(key: string, method: Method): () => void {
  const { prototype } = Socket;
  const own = Object.getOwnPropertyDescriptor(prototype, key);
  const original = Reflect.get(prototype, key) as (...args: unknown[]) => unknown;
  let isOn = true;
  function patched(this: Socket, ...args: unknown[]): unknown {
    const proceed = (): unknown => original.apply(this, args);
    return isOn ? method(this, args, proceed) : proceed();
  }
  Object.defineProperty(prototype, key, { value: patched, configurable: true, writable: true });
  return () => {
    isOn = false;
    if (Reflect.get(prototype, key) !== patched) return;
    if (own) Object.defineProperty(prototype, key, own);
    else Reflect.deleteProperty(prototype, key);
  };
}

/** Every write passes here once the socket is connected, and before TLS encrypts it. */
const write: Method = (socket, args, original) => {
  const [isList, chunk, encoding, done] = args as [boolean, unknown, BufferEncoding, () => void];
  const connection = connectionOf(socket);
  if (!connection) {
    // A pipe that is only written to, such as standard output, holds no conversation.
    if (!socket.connecting && !socket.destroyed && socket.bytesRead && !isIncoming(socket))
      for (const listener of listeners) listener.onUnsupported("a Unix socket or a pipe");
    return original();
  }
  const bytes = bytesOf((isList ? chunk : [{ chunk, encoding }]) as Chunk[]);
  return !bytes.length || connection.write(bytes) ? original() : done();
};

const push: Method = (socket, [chunk], original) => {
  if (isIncoming(socket)) for (const listener of listeners) listener.onIncoming(socket);
  const connection = connections.get(socket);
  if (!connection || (chunk !== null && !Buffer.isBuffer(chunk))) return original();
  return connection.receive(chunk, original as () => boolean);
};

const connect: Method = (socket, _, original) => {
  track(socket, true);
  return original();
};

/** True while a connection is being opened or waits for a reply. */
export const isNetworkBusy = (): boolean => [...connections.values()].some(({ isBusy }) => isBusy);

/** Returns the function that takes the listener away. With the last one, the sockets are as they were. */
export function tapSockets(listener: SocketListener): () => void {
  if (!listeners.size)
    restore = [patch("_writeGeneric", write), patch("push", push), patch("connect", connect)];
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    for (const undo of restore.splice(0)) undo();
    connections.clear();
  };
}

export const canTapSockets = (): boolean => isNode && hasMethod(Socket.prototype, "_writeGeneric");
