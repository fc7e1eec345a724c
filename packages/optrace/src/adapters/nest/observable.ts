// What a controller returns reaches an interceptor as an RxJS Observable. It is used by shape, so nothing of RxJS is imported.
import { isThenable } from "../../result/fast-async.ts";
import { hasMethod } from "../../safe-read.ts";

export interface Observer {
  next(value: unknown): void;
  error(thrown: unknown): void;
  complete(): void;
}

export interface Observable {
  subscribe(observer: Observer): { unsubscribe(): void };
}

type ObservableClass = new (subscribe: (observer: Observer) => unknown) => Observable;

export const isObservable = (value: unknown): value is Observable =>
  hasMethod(value, "subscribe") && hasMethod(value, "pipe");

/** How `mapInOrder` changes an Observable. */
export interface Mapping {
  /** Returns the value to emit, or a promise of it. A throw or a rejection is a failure. */
  map(value: unknown): unknown;
  /** True if a mapped value is an Observable whose values are to be mapped and emitted in its place. */
  isNested(value: unknown): value is Observable;
  /** Ends the Observable after a failure. */
  fail(failure: unknown, observer: Observer): void;
}

/** As RxJS's `concatMap`, but synchronous for as long as `map` is. */
export function mapInOrder(source: Observable, mapping: Mapping): Observable {
  // Nest's own is a plain Observable.
  return new (source.constructor as ObservableClass)((observer) => {
    const subscriptions: { unsubscribe(): void }[] = [];
    let open = 0;
    let isOver = false;
    let pending: Promise<unknown> | undefined;

    function fail(failure: unknown): void {
      if (isOver) return;
      isOver = true;
      mapping.fail(failure, observer);
    }
    function inTurn(step: () => unknown): void {
      const run = (): unknown => (isOver ? undefined : step());
      try {
        const running = pending ? pending.then(run) : run();
        if (running instanceof Promise) pending = running.catch(fail);
      } catch (failure) {
        fail(failure);
      }
    }
    const emit = (value: unknown): void => (mapping.isNested(value) ? follow(value) : observer.next(value));
    function follow(observable: Observable): void {
      open++;
      const subscription = observable.subscribe({
        next: (value) =>
          inTurn(() => {
            const mapped = mapping.map(value);
            return mapped !== value && isThenable(mapped) ? Promise.resolve(mapped).then(emit) : emit(mapped);
          }),
        error: (thrown) => inTurn(() => fail(thrown)),
        complete: () => inTurn(() => --open || observer.complete()),
      });
      subscriptions.push(subscription);
    }

    follow(source);
    return () => {
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  });
}
