import { checkFunction, misuse } from "../../error/misuse.ts";
import { oneLine } from "../../redact/text.ts";
import { checkKeys, type Fault, sourceOf } from "./fault.ts";
import { Trial } from "./trial.ts";

/** Options of `withFaults`, and of `explore`. */
export interface ReachOption {
  /** Reaches every call in the process, and not only those in the function's async context: for a server that is called over a socket. */
  processWide?: boolean | undefined;
}

const MOST_NAMES = 20;

function whyUnfired(trial: Trial, fault: Fault): string {
  const matched = trial.matched(fault);
  if (matched >= (fault.call ?? 1))
    return "an outage spares undos and cleanups, and a call takes only the first fault that is due";
  if (matched) return `only ${matched} ${matched === 1 ? "call" : "calls"} matched`;
  const names = [...new Set(trial.calls.map(({ stack }) => stack.at(-1)))];
  if (!names.length) return "no Op was called; for a server in this process, pass { processWide: true }";
  return `the Ops that ran were ${names.slice(0, MOST_NAMES).join(", ")}${names.length > MOST_NAMES ? ", …" : ""}`;
}

/**
 * Runs `fn` while the calls that `faults` name fail, and gives what it gives. `retry` does not wait meanwhile.
 * Only `fn`'s async context is affected, so tests may run side by side. Rejects if a fault never fired.
 */
export async function withFaults<T>(
  faults: readonly Fault[],
  fn: () => T,
  options: ReachOption = {},
): Promise<Awaited<T>> {
  if (!Array.isArray(faults)) throw misuse("the faults", "a list", faults);
  checkFunction("what withFaults runs", fn);
  checkKeys("the options of withFaults", options, ["processWide"]);
  const trial = new Trial(faults as readonly Fault[], options.processWide);
  const value = await trial.run(fn);
  const [unfired] = trial.unfired;
  if (!unfired) return value;
  throw new Error(
    oneLine(
      `optrace: the fault ${sourceOf([unfired]).slice(1, -1)} never fired: ${whyUnfired(trial, unfired)}`,
    ),
  );
}
