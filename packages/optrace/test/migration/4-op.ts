import { must, ok, op } from "../../src/index.ts";
import { adopt } from "./1-define.ts";

/** The function as an op, with its body unchanged, and as a caller that still expects a throw calls it. */
export function moved(name: string, body: (input: string) => Promise<string>): typeof body {
  const named = op(name, async (input: string) => ok(await body(input)), { adopt });
  return (input) => must(named(input));
}
