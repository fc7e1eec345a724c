// The waits between attempts. The caller's signal and the deadline end each of them.
import { onAbort } from "../abort.ts";
import { reportLate } from "../report/late.ts";
import { type Settled, settleLoosely } from "../result/settle.ts";
import { shared } from "../settings.ts";
import type { Timed } from "./timeout.ts";

/** Waits until `start` calls back, the signal is aborted or the deadline passes. */
async function pause({ signal, deadline }: Timed, start: (wake: () => void) => void): Promise<void> {
  let stopListening: (() => void) | undefined;
  await new Promise<void>((wake) => {
    start(wake);
    stopListening = onAbort(signal, wake);
    if (deadline) deadline.onPass = wake;
    if (signal?.aborted || deadline?.passed) wake();
  });
  stopListening?.();
}

/** A listener may give a shorter wait in its place. */
export const sleep = (ms: number, bounds: Timed): unknown =>
  shared.watch ? shared.watch("wait", "", () => wait(ms, bounds)) : wait(ms, bounds);

async function wait(ms: number, bounds: Timed): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await pause(bounds, (wake) => (timer = setTimeout(wake, ms)));
  clearTimeout(timer);
}

/** What `when` or `onRetry` comes to; undefined if the signal or the deadline came first. */
export async function ask(hook: () => unknown, bounds: Timed): Promise<Settled | undefined> {
  const asked = settleLoosely(hook);
  if (!(asked instanceof Promise)) return asked;
  let answer: Settled | undefined;
  let isLate = false;
  await pause(bounds, (wake) => {
    void asked.then((result) => {
      answer = result;
      if (isLate && result.isErr()) reportLate(result.error);
      wake();
    });
  });
  isLate = true;
  return answer;
}
