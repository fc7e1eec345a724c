// RxJS by shape, so that nothing of it is imported.
import { sendable } from "../../boundary/body.ts";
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
        if (!isResult(value)) return observer.next(value);
        const result = sendable(value);
        if (result.isOk()) observer.next(result.value);
        else observer.error(toThrow(result.error, true));
      },
      error: (thrown) => observer.error(toThrow(thrown, false)),
      complete: () => observer.complete(),
    }),
  );
