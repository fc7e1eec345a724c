import { misuse } from "../../error/misuse.ts";
import { toPublic } from "../../error/public.ts";
import type { OpError } from "../../error/types.ts";
import { isPlain } from "../../report/shape.ts";
import { isThenable } from "../../result/fast-async.ts";
import { read } from "../../safe-read.ts";
import type { BoundaryOptions } from "./options.ts";
import { type Answer, PROBLEM_JSON, type Problem } from "./problem.ts";
import { isResponse } from "./response.ts";

/** The answer with the body that `render` gives; as it was if that is undefined. Throws if it is no JSON value. */
export function rendered(
  answer: Answer,
  error: OpError,
  render: NonNullable<BoundaryOptions<never>["render"]>,
): Answer {
  // The body is a problem, and this copy is `render`'s to change.
  const { record, ...problem } = JSON.parse(answer.body) as Problem;
  const given = render(toPublic(error), problem);
  if (given === undefined) return answer;
  if (isThenable(given)) given.then(undefined, () => {});
  const isJson = !isThenable(given) && !isResponse(given);
  const body = isJson && JSON.stringify(record && isPlain(given) ? { ...given, record } : given);
  if (!body) throw misuse("what render gives", "a JSON value, not a promise or a Response", given);
  const type = read(given, "type") === "about:blank" ? PROBLEM_JSON : "application/json";
  return { ...answer, headers: { ...answer.headers, "content-type": type }, body };
}
