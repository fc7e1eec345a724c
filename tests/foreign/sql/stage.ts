import type { Client, Open, Query, Row, Target } from "./client.ts";

/** What a scenario has of one server, whose tables are fresh. */
export interface Server {
  readonly target: Target;
  /** Another session, with all rights. It gives the rows. */
  readonly rival: Query;
  /** A third, to watch the other two. */
  readonly watcher: Query;
}

export interface Stage extends Server {
  /** Runs `use` with the library under test, connected with these changes. */
  using(use: (client: Client) => PromiseLike<unknown>, changes?: Partial<Target>): Promise<unknown>;
}

export const stageOf = (server: Server, open: Open): Stage => ({
  ...server,
  async using(use, changes) {
    const client = await open({ ...server.target, ...changes });
    try {
      return await use(client);
    } finally {
      // A pool that has lost its server may never close.
      client.close().then(undefined, () => {});
    }
  },
});

export const insert = (client: Client, row: Row): PromiseLike<unknown> =>
  client.insert?.(row) ??
  client.query("insert into users values (?, ?, ?, ?)", row.id, row.email, row.age ?? null, row.team ?? null);
