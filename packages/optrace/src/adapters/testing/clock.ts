// The real clock, taken before a test can put a fake one in its place.
import timers from "node:timers";

export const { setTimeout, clearTimeout, setImmediate } = timers;
export const now: () => number = performance.now.bind(performance);

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
