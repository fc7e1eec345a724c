import { Unexpected } from "../../error/built-in.ts";
import { isOpError } from "../../error/layer.ts";
import { causeChain, tracedTree } from "../../error/tree.ts";
import type { OpError } from "../../error/types.ts";
import { read } from "../../safe-read.ts";

const isName = (text: unknown): text is string =>
  typeof text === "string" && /^[A-Za-z_$][\w$.]{0,63}$/.test(text);
const isSpecific = (text: unknown): text is string =>
  isName(text) && !/^(Error|Object|String|DOMException)$/i.test(text);

/**
 * `error.type`: the code, or for an `UNEXPECTED` the class of its root cause. The root, since a wrapper's class says
 * little: fetch gives a TypeError for a refused connection. Node's own errors have no class, and go by their code.
 */
export function errorTypeOf(error: OpError): string {
  if (error.code !== Unexpected.code) return error.code;
  const chain = causeChain(tracedTree(error)).map(({ value }) => value);
  const known = chain.find((each) => isOpError(each) && each.code !== Unexpected.code);
  if (known) return (known as OpError).code;
  for (const cause of chain.reverse()) {
    if (isOpError(cause) || typeof cause !== "object") continue;
    const [name, code] = [read(cause, "name"), read(cause, "code")];
    const className = read(read(cause, "constructor"), "name");
    const systemCode =
      typeof code === "string" && /^E[A-Z_]+$/.test(code) && !code.startsWith("ERR_") && code;
    const type = [systemCode, name, className].find(isSpecific);
    if (type) return type;
  }
  return error.code;
}
