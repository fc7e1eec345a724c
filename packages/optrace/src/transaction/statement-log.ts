// What was seen of a transaction's statements. It explains why a transaction died, and shows that nothing ran after
// that. It may miss statements, so it is never taken as proof that the transaction is alive.
import { classify } from "../foreign/classify.ts";
import { isThenable } from "../result/fast-async.ts";
import { hasMethod, isObject, read } from "../safe-read.ts";

type Method = (...args: unknown[]) => unknown;

const ROLLBACK = /^\s*(rollback|abort)(\s+(work|transaction))?\s*(;\s*)?$/i;
/** COMMIT, and the statements for which MySQL commits by itself. */
const COMMIT = /^\s*(commit|alter|rename|truncate|lock\s+tables?|(create|drop)\b(?!\s+temporary))\b/i;

/** The methods that send a statement, in the drivers that we know. */
const SENDS = ["query", "execute", "exec", "sql", "unsafe", "executeQuery"];

/** The logs that listen to each patched connection. There are several when transactions nest. */
const patched = /* @__PURE__ */ new WeakMap<object, { logs: Set<StatementLog>; restore: (() => void)[] }>();

export class StatementLog {
  readonly failures: unknown[] = [];
  /** True once a statement has lost to another transaction, as in a deadlock. */
  sawConflict = false;
  ranAfterConflict = false;
  /** Set if a statement of the body ends transactions. */
  endedBy: "commit" | "rollback" | undefined;
  readonly #pending = new Set<Promise<unknown>>();
  readonly #stops: (() => void)[] = [];

  failed(failure: unknown): void {
    if (this.endedBy === "rollback") return;
    this.failures.push(failure);
    this.sawConflict ||= classify(failure) === "aborted";
  }

  /** `statement` is its text, a template's parts, or an object that has the text. */
  succeeded(statement?: unknown): void {
    if (this.endedBy === "rollback") return;
    const text = typeof statement === "string" ? statement : (read(statement, 0) ?? read(statement, "sql"));
    if (typeof text === "string" && ROLLBACK.test(text)) {
      this.endedBy = "rollback";
      // The connection may now go back to its pool: Sequelize rolls back by itself after a deadlock.
      return this.stop();
    }
    this.ranAfterConflict ||= this.sawConflict;
    if (typeof text === "string" && COMMIT.test(text)) this.endedBy = "commit";
  }

  /** A Node-style callback that logs the outcome first. */
  logging(statement: unknown, callback: unknown): Method {
    return new Proxy(callback as Method, {
      apply: (target, self, answer: unknown[]): unknown => {
        if (isObject(answer[0])) this.failed(answer[0]);
        else this.succeeded(statement);
        return Reflect.apply(target, self, answer);
      },
    });
  }

  /** Logs the outcome of what a call returned. If the call is known to be a statement, `idle` waits for it. */
  track(returned: unknown, statement: unknown, isStatement: boolean): void {
    const follow = (promise: Promise<unknown>): Promise<unknown> => {
      const logged: Promise<unknown> = promise
        .then(
          () => this.succeeded(isStatement && statement),
          (failure) => this.failed(failure),
        )
        .then(() => this.#pending.delete(logged));
      if (isStatement) this.#pending.add(logged);
      return promise;
    };
    if (!isThenable(returned)) return;
    if (returned.constructor === Promise) return void follow(Promise.resolve(returned));
    // Only what a statement returns is surely made for this one call, and so ours to change.
    if (!isStatement) return this.succeeded();
    // Prisma and postgres.js send a statement only once it is awaited, so we must not be the first to await it.
    const then = returned.then.bind(returned);
    const start = (): Promise<unknown> =>
      follow(new Promise((resolve, reject) => void then(resolve, reject)));
    for (const key of ["then", "catch", "finally"])
      if (hasMethod(returned, key))
        Reflect.set(returned, key, (...args: unknown[]) => call(start(), key, ...args));
  }

  /** Waits for the statements that the body did not wait for. The commit would queue behind them anyway. */
  async idle(): Promise<void> {
    while (this.#pending.size) await Promise.all(this.#pending);
  }

  /** A proxy for the body that logs the calls of methods, and of those of its members down to `depth`. */
  standIn<T extends object>(target: T, depth = 0, allAreStatements = false): T {
    const logged = (method: Method, key: string): Method =>
      new Proxy(method, {
        apply: (_, self: unknown, args: unknown[]): unknown => {
          const returned = Reflect.apply(method, self === proxy ? target : self, args);
          if (key === "rollback" && !args.length) this.succeeded("ROLLBACK");
          this.track(returned, args[0], allAreStatements || SENDS.includes(key));
          return returned;
        },
      });
    // postgres.js's handle is itself the tag of a template.
    const proxy: T = new Proxy(typeof target === "function" ? (logged(target, "sql") as T) : target, {
      get: (_, key): unknown => {
        const value: unknown = Reflect.get(target, key);
        const isFixed = Object.getOwnPropertyDescriptor(target, key)?.writable === false;
        if (isFixed || typeof key !== "string" || /^(_|constructor$)/.test(key)) return value;
        if (typeof value === "function") return logged(value as Method, key);
        return depth && isObject(value) ? this.standIn(value, depth - 1, allAreStatements) : value;
      },
    });
    return proxy;
  }

  /**
   * Wraps the methods of a connection that is this transaction's alone, until the log stops. `send` makes the call and
   * tells `logs`. Nested transactions share one wrapper.
   */
  patch(
    connection: object,
    keys: string[],
    send: (method: Method, args: unknown[], logs: StatementLog[]) => unknown,
  ): void {
    const { logs, restore } = patched.get(connection) ?? { logs: new Set<StatementLog>(), restore: [] };
    patched.set(connection, { logs, restore });
    for (const key of logs.size ? [] : keys.filter((each) => hasMethod(connection, each))) {
      const own = Object.getOwnPropertyDescriptor(connection, key);
      const wrapper = new Proxy(read(connection, key) as Method, {
        apply: (method, self, args: unknown[]) => send(method.bind(self), args, [...logs]),
      });
      Reflect.set(connection, key, wrapper);
      restore.push(() => {
        if (read(connection, key) !== wrapper) return;
        if (own) Reflect.defineProperty(connection, key, own);
        else Reflect.deleteProperty(connection, key);
      });
    }
    logs.add(this);
    this.onStop(() => logs.delete(this) && !logs.size && restore.splice(0).forEach((undo) => undo()));
  }

  /** Logs the statements of a connection whose methods take a callback or return a promise. */
  watch(connection: object): void {
    this.patch(connection, SENDS, (method, args, logs) => {
      if (typeof args.at(-1) === "function")
        for (const log of logs) args.push(log.logging(args[0], args.pop()));
      const returned = method(...args);
      for (const log of logs) log.track(returned, args[0], true);
      return returned;
    });
  }

  onStop(stop: () => unknown): void {
    this.#stops.push(stop);
  }

  /** Call it before the connection goes back to its pool. */
  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}

export const call = (holder: unknown, method: string, ...args: unknown[]): unknown =>
  Reflect.apply(read(holder, method) as Method, holder, args);
