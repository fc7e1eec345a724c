import { isObject, read } from "../../safe-read.ts";

/** A statement that ends the whole transaction, and not a savepoint. */
const ROLLBACK = /^\s*(rollback|abort)(\s+(work|transaction))?\s*;?\s*$/i;

/** What went on in one transaction while its body ran, whether or not the body let it show. */
export class Watch {
  /** The statements' failures, in order. */
  readonly failures: unknown[] = [];
  /** True once the body has ended the transaction itself. */
  rolledBack = false;
  /** Sends a trivial statement, which fails if the database has given the transaction up. */
  probe: (() => unknown) | undefined;
  /** True if only the probe can tell whether the transaction is alive. */
  needsProbe = (): boolean => this.failures.length > 0;
  readonly #pending = new Set<Promise<unknown>>();
  readonly #stops: (() => void)[] = [];

  track(statement: Promise<unknown>): void {
    const ended: Promise<unknown> = statement
      .then(undefined, (failure) => this.failures.push(failure))
      .then(() => this.#pending.delete(ended));
    this.#pending.add(ended);
  }

  /** Looks at a call's first argument: the statement's text, a template's parts, or an object with the text. */
  noteStatement(given: unknown): void {
    const text = typeof given === "string" ? given : (read(given, 0) ?? read(given, "sql"));
    this.rolledBack ||= typeof text === "string" && text.length < 100 && ROLLBACK.test(text);
  }

  /** Waits for the statements that the body did not wait for. The commit would queue behind them. */
  async idle(): Promise<void> {
    while (this.#pending.size) await Promise.all(this.#pending);
  }

  /** Puts `around` in the place of a method, if there is one, until the watch stops. */
  spy(
    holder: unknown,
    key: string,
    around: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown,
  ): void {
    const method = read(holder, key);
    if (typeof method !== "function") return;
    // Only an object or a function has a method worth replacing.
    const owner = holder as object;
    const own = Object.getOwnPropertyDescriptor(owner, key);
    let stopped = false;
    const spy = new Proxy(method, {
      apply(_, self: unknown, args: unknown[]): unknown {
        const call = (given: unknown[]): unknown => Reflect.apply(method, self, given);
        return stopped ? call(args) : around(call, args);
      },
    });
    Reflect.defineProperty(owner, key, { value: spy, writable: true, configurable: true });
    this.onStop(() => {
      stopped = true;
      if (read(owner, key) !== spy) return;
      if (own) Reflect.defineProperty(owner, key, own);
      else Reflect.deleteProperty(owner, key);
    });
  }

  /** Tracks the calls of methods that give a promise or take a callback. Other thenables may be lazy, and are left. */
  spyOnStatements(holder: unknown, keys: readonly string[]): void {
    for (const key of keys) {
      this.spy(holder, key, (call, args) => {
        this.noteStatement(args[0]);
        const callback = args.at(-1);
        if (typeof callback === "function") {
          const { failures } = this;
          args[args.length - 1] = function (this: unknown, ...answer: unknown[]): unknown {
            if (isObject(answer[0])) failures.push(answer[0]);
            return Reflect.apply(callback, this, answer) as unknown;
          };
        }
        const statement = call(args);
        if (statement instanceof Promise && statement.constructor === Promise) this.track(statement);
        return statement;
      });
    }
  }

  onStop(stop: () => void): void {
    this.#stops.push(stop);
  }

  /** Call it before the connection goes back to its pool. */
  stop(): void {
    for (let stop; (stop = this.#stops.pop());) stop();
  }
}
