import { Redis } from "ioredis";
import { createClient } from "redis";
import { throughProxy, withSilentServer } from "../support/proxy.ts";
import { closedPort, ignore, MARKER, type Scenario, until } from "../support/sample.ts";

type Send = (...command: string[]) => Promise<unknown>;

interface Client {
  readonly send: Send;
  close(): unknown;
}

interface Options {
  port: number;
  username?: string;
  password?: string;
}

export type Open = (options: Options) => Promise<Client>;

export const ioredis =
  (more: object = {}): Open =>
  async (options) => {
    const redis = new Redis({ host: "127.0.0.1", maxRetriesPerRequest: 0, ...options, ...more }).on(
      "error",
      ignore,
    );
    return { send: (name, ...args) => redis.call(name, ...args), close: () => redis.disconnect() };
  };

export const nodeRedis =
  (socket: object = {}): Open =>
  async ({ port, ...options }) => {
    const redis = createClient({
      ...options,
      socket: { host: "127.0.0.1", port, reconnectStrategy: false, connectTimeout: 60_000, ...socket },
      commandOptions: { timeout: 60_000 },
    });
    await redis.on("error", ignore).connect();
    return { send: (...command) => redis.sendCommand(command), close: () => redis.isOpen && redis.destroy() };
  };

export interface Stage {
  readonly port: number;
  readonly open: Open;
  /** Another session. */
  readonly admin: Send;
}

const KEY = `user:${MARKER}`;

async function using(
  open: Open,
  options: Options,
  use: (client: Client) => Promise<unknown>,
): Promise<unknown> {
  const client = await open(options);
  try {
    return await use(client);
  } finally {
    client.close();
  }
}

/** Sends `command` while the server is in the state that `enter` brings about and `leave` ends. */
const reply = (
  title: string,
  kind: Scenario<Stage>["kind"],
  says: RegExp,
  command: string,
  enter = "ping",
  leave = "ping",
  login?: object,
): Scenario<Stage> => ({
  title,
  kind,
  says,
  async run({ port, open, admin }) {
    await admin(...enter.split(" "));
    await using(open, { port, ...login }, ({ send }) => send(...command.split(" "))).finally(() =>
      admin(...leave.split(" ")),
    );
  },
});

/** Does something to a command while it blocks. */
async function interrupted({ open, admin }: Stage, port: number, act: () => unknown): Promise<void> {
  const blocked = async () => String(await admin("info", "clients")).includes("blocked_clients:1");
  await until(async () => !(await blocked()));
  await using(open, { port }, async ({ send }) => {
    await Promise.all([send("blpop", `queue:${MARKER}`, "0"), until(blocked).then(act)]);
  });
}

const SET = `set ${KEY} ${MARKER}`;

const SHARED: Scenario<Stage>[] = [
  reply("a key of another type", "failed_precondition", /WRONGTYPE/, `lpush ${KEY} a`, SET),
  reply("a text for a number", "invalid_argument", /not an integer/, `incrby n ${MARKER}`),
  reply("a bad expiry", "invalid_argument", /invalid expire time/, `${SET} ex 0`),
  reply(
    "an unknown command",
    "internal",
    /unknown command 'JSON.SET'/,
    `JSON.SET ${KEY} $ {"t":"${MARKER.repeat(30)}"}`,
  ),
  reply("too few arguments", "internal", /wrong number of arguments/, `set ${KEY}`),
  reply("a missing key", "not_found", /no such key/, `rename no:${KEY} other`),
  reply(
    "a group that exists",
    "already_exists",
    /BUSYGROUP/,
    "xgroup create s g $",
    "xgroup create s g $ mkstream",
    "del s",
  ),
  reply("a missing group", "not_found", /NOGROUP/, `xreadgroup group g c streams no:${KEY} >`),
  reply("a missing script", "not_found", /NOSCRIPT/, `evalsha ${"0".repeat(40)} 0`),
  reply("no memory", "resource_exhausted", /OOM/, SET, "config set maxmemory 1", "config set maxmemory 0"),
  reply(
    "too few replicas",
    "unavailable",
    /NOREPLICAS/,
    SET,
    "config set min-replicas-to-write 1",
    "config set min-replicas-to-write 0",
  ),
  reply(
    "too many connections",
    "unavailable",
    /max number of clients|closed|max retries|ECONNRESET|EPIPE/i,
    SET,
    "config set maxclients 1",
    "config set maxclients 99",
  ),
  reply("a wrong password", "internal", /WRONGPASS/, SET, "ping", "ping", {
    username: "nobody",
    password: MARKER,
  }),
  reply("a forbidden key", "internal", /NOPERM/, SET, "acl setuser guest on >guest +@all ~other", "ping", {
    username: "guest",
    password: "guest",
  }),
  {
    title: "a read-only replica",
    kind: "unavailable",
    says: /READONLY/,
    // The primary is a port of ours that never answers.
    run: (stage) =>
      withSilentServer((port) =>
        reply("", undefined, /./, SET, `replicaof 127.0.0.1 ${port}`, "replicaof no one").run(stage),
      ),
  },
  {
    title: "a session that is killed",
    kind: "unavailable",
    says: /closed|max retries|ECONNRESET/,
    run: (stage) => interrupted(stage, stage.port, () => stage.admin("client", "kill", "type", "normal")),
  },
  {
    title: "a server that dies in a command",
    kind: "unavailable",
    says: /closed|max retries|ECONNRESET/,
    run: (stage) => throughProxy(stage.port, (port, cut) => interrupted(stage, port, cut)),
  },
  {
    title: "a server that is down",
    kind: "unavailable",
    says: /ECONNREFUSED|max retries/,
    run: async ({ open }) => using(open, { port: await closedPort() }, ({ send }) => send("get", KEY)),
  },
  {
    title: "a client that was closed",
    kind: "unavailable",
    says: /closed/,
    run: ({ open, port }) =>
      using(open, { port }, async ({ send, close }) => {
        await send("ping");
        close();
        await send("get", KEY);
      }),
  },
];

const waiting = (
  title: string,
  kind: Scenario<Stage>["kind"],
  says: RegExp,
  open: Open,
): Scenario<Stage> => ({
  title,
  kind,
  says,
  run: () => withSilentServer((port) => using(open, { port }, ({ send }) => send("get", KEY))),
});

export const ON_REDIS: Record<string, [Open, Scenario<Stage>[]]> = {
  ioredis: [
    ioredis(),
    [
      ...SHARED,
      waiting("a command's timeout", "deadline_exceeded", /timed out/, ioredis({ commandTimeout: 20 })),
      waiting("no offline queue", "unavailable", /isn't writeable/, ioredis({ enableOfflineQueue: false })),
    ],
  ],
  "node-redis": [
    nodeRedis(),
    [
      ...SHARED,
      waiting("a socket's timeout", "deadline_exceeded", /timeout/i, nodeRedis({ socketTimeout: 20 })),
      {
        title: "a watched key that changed",
        kind: "aborted",
        says: /watched keys/,
        async run({ port, admin }) {
          const redis = await createClient({ socket: { host: "127.0.0.1", port } }).connect();
          await redis.watch(KEY);
          await admin("set", KEY, "other");
          await redis
            .multi()
            .set(KEY, MARKER)
            .exec()
            .finally(() => redis.destroy());
        },
      },
      {
        title: "an abort",
        kind: "canceled",
        says: /aborted/,
        async run({ port }) {
          const redis = await createClient({ socket: { host: "127.0.0.1", port } }).connect();
          await redis
            .withAbortSignal(AbortSignal.abort())
            .get(KEY)
            .finally(() => redis.destroy());
        },
      },
    ],
  ],
};
