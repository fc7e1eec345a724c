import { read } from "../safe-read.ts";

/** An error's HTTP status, from wherever its library keeps it: Boom in `output`, axios in `response`. */
export function httpStatusOf(error: unknown): number | undefined {
  for (const holder of [error, read(error, "output"), read(error, "response")]) {
    const status = read(holder, "statusCode") ?? read(holder, "status");
    if (typeof status === "number") return status;
  }
  return undefined;
}
