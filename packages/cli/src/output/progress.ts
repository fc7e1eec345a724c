import { printable } from "./text.ts";

/** An output stream, which may be a terminal. */
export type Screen = NodeJS.WritableStream & { isTTY?: boolean; columns?: number };

/** One line on a terminal that says what is taking long. Quick commands and pipes never see it. */
export class Progress {
  #screen: Screen | undefined;
  readonly #started = Date.now();
  #timer: NodeJS.Timeout | undefined;
  #drawn = false;

  constructor(screen: Screen, env: NodeJS.ProcessEnv) {
    this.#screen = screen.isTTY && env.TERM !== "dumb" ? screen : undefined;
  }

  /** Shows `label`, and the share that is `done`, until the next `show` or `clear`. */
  show(label: string, done: () => number = () => NaN): void {
    const screen = this.#screen;
    if (!screen) return;
    clearInterval(this.#timer);
    this.#timer = setInterval(() => {
      const seconds = (Date.now() - this.#started) / 1000;
      if (seconds < 0.7) return;
      const share = done();
      const line = `${seconds.toFixed(0)}s ${share >= 0 ? `${Math.floor(share * 100)}% ` : ""}${printable(label)}`;
      screen.write(`\r${line.slice(0, (screen.columns || 80) - 1)}\x1b[K`);
      this.#drawn = true;
    }, 100).unref();
  }

  /** Shows nothing from here on. */
  stop(): void {
    this.clear();
    this.#screen = undefined;
  }

  clear(): void {
    clearInterval(this.#timer);
    if (this.#drawn) this.#screen?.write("\r\x1b[K");
    this.#drawn = false;
  }
}
