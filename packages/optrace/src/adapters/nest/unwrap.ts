// RxJS by shape, so that nothing of it is imported.
import { isResult } from "../../result/settle.ts";

interface Observer {
  next(value: unknown): void;
  error(thrown: unknown): void;
  complete(): void;
}

/** An RxJS Observable. */
export interface Stream {
  subscribe(observer: Observer): unknown;
}

type StreamClass = new (subscribe: (observer: Observer) => unknown) => Stream;

/** The stream with each Ok's value in its place. An Err or an error ends it with what `toThrow` gives. */
export const unwrapped = (source: Stream, toThrow: (failure: unknown, isErr: boolean) => unknown): Stream =>
  // Nest's stream is a plain Observable.
  new (source.constructor as StreamClass)((observer) =>
    source.subscribe({
      next(value) {
        if (!isResult(value)) observer.next(value);
        else if (value.isOk()) observer.next(value.value);
        else observer.error(toThrow(value.error, true));
      },
      error: (thrown) => observer.error(toThrow(thrown, false)),
      complete: () => observer.complete(),
    }),
  );
