/** Where a client connects. A `host` that starts with a slash is a Unix socket's folder. */
export interface Target {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password?: string;
  readonly database: string;
  /** How long to wait for a connection, in ms. */
  readonly wait: number;
}

export interface Row {
  id: number;
  email: string | null;
  age?: number;
  team?: number;
}

/** Runs SQL in which each `?` stands for a value. */
export type Query = (sql: string, ...values: unknown[]) => PromiseLike<unknown>;

/** A library with a pool of one connection. */
export interface Client {
  readonly query: Query;
  /** Through the library's builder or model, where it has one. */
  insert?(row: Row): PromiseLike<unknown>;
  transaction(body: (query: Query) => Promise<unknown>): PromiseLike<unknown>;
  close(): PromiseLike<unknown>;
}

export type Open = (target: Target) => Client | Promise<Client>;

export function numbered(sql: string): string {
  let count = 0;
  return sql.replaceAll("?", () => `$${++count}`);
}

/** The SQL as a tagged template takes it. */
export function template(sql: string): TemplateStringsArray {
  const parts = sql.split("?");
  return Object.assign(parts, { raw: parts });
}

/** A transaction on a bare driver's connection. */
export async function byHand(
  query: Query,
  body: (query: Query) => Promise<unknown>,
  release: () => unknown,
): Promise<void> {
  try {
    await query("begin");
    await body(query);
    await query("commit");
  } finally {
    await release();
  }
}
