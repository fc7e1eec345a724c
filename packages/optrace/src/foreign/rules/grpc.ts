import { read } from "../../safe-read.ts";
import { kindOfGrpcCode } from "../grpc-codes.ts";
import type { Rule } from "./rule.ts";

/** grpc-js. A record keeps neither `details` nor `metadata`, but the message starts as in `5 NOT_FOUND: `. */
export const grpc: Rule = ({ error, message, facts: { code } }) =>
  typeof code === "number" &&
  ((typeof read(error, "details") === "string" && read(error, "metadata")) ||
    /^(\d+) [A-Z_]+: /.exec(message)?.[1] === `${code}`)
    ? kindOfGrpcCode(code)
    : undefined;
