/**
 * The time that is left for a run of attempts. Its timer decides when that is over, and not a clock:
 * fake timers often leave `performance.now()` as it is.
 */
export class Deadline {
  passed = false;
  /** Set by whatever is being waited for. */
  onPass: (() => void) | undefined;
  readonly #ends: number;
  readonly #timer: ReturnType<typeof setTimeout>;
  #notSlept: number;

  constructor(ms: number) {
    this.#ends = performance.now() + ms;
    this.#notSlept = ms;
    this.#timer = setTimeout(() => {
      this.passed = true;
      this.onPass?.();
    }, ms);
  }

  /** In ms. Under fake timers it may be too high. */
  get left(): number {
    return this.passed ? 0 : Math.max(0, Math.min(this.#ends - performance.now(), this.#notSlept));
  }

  slept(ms: number): void {
    this.#notSlept -= ms;
  }

  clear(): void {
    clearTimeout(this.#timer);
  }
}
