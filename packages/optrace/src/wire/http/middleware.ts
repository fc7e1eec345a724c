// Which errors of middleware are the client's mistake. Middleware and API clients both put a status on their errors, but
// an API client's is what another service answered us. So it matters where the error was thrown, and what else it has.
import { Invalid } from "../../error/define/built-in.ts";
import { classify } from "../../foreign/classify.ts";
import { isErrorStatus } from "../../kind.ts";
import { validateSync } from "../../result/validate.ts";
import { isObject, quietly, read, type Unknowns } from "../../safe-read.ts";
import { type Header, type Refusal, refusal } from "./refusal.ts";

/** Where an error was thrown, as far as the framework can tell. */
export type ThrownIn = "middleware" | "middleware or handler" | "handler" | "boundary's handler";

/** What a framework knows about an error that it caught. */
export interface Caught {
  thrownIn(): ThrownIn;
  readonly response?: { readonly statusCode: number; hasHeader(name: string): boolean };
}

/** What API clients keep of the exchange that failed. Middleware has no exchange but the one that it is serving. */
const EXCHANGE =
  /^(\$?response|request|config$|\$?meta(data)?$|url$|raw$|raw(Response|Body)|body$|res$|req$|_?upstream)/i;

function isFromApiClient(thrown: object): boolean {
  if (Object.getOwnPropertyNames(thrown).some((key) => EXCHANGE.test(key) && read(thrown, key) != null))
    return true;
  if (read(read(thrown, "data"), "isResponseError")) return true;
  // Received headers are a Headers object, or have names in lower case.
  const headers = read(thrown, "headers");
  if (!isObject(headers)) return false;
  const names = Object.keys(headers);
  return "get" in headers || (names.length > 0 && names.every((name) => name === name.toLowerCase()));
}

/** The names of errors that say why a request was turned away. */
const REASON =
  /unauthori[sz]ed|authenticat|forbidden|token|scope|csrf|validat|invalid|bad ?request|limit|too ?(many|large)|media ?type/i;

/** `output` is Boom's. */
const statusOn = (thrown: unknown): number | undefined =>
  [read(thrown, "status"), read(thrown, "statusCode"), read(read(thrown, "output"), "statusCode")].find(
    isErrorStatus,
  );

const headersOn = (thrown: unknown): Header[] =>
  Object.entries(read(thrown, "headers") ?? read(read(thrown, "output"), "headers") ?? {})
    .filter(([name]) => /^(allow|content-range|retry-after|www-authenticate)$/i.test(name))
    .map(([name, value]) => [name, String(value)] as const)
    .filter(([, value]) => /^[ -~]*$/.test(value));

/** True if the response was made ready for this status before the throw, which no API client does. */
function isPreparedFor(status: number, { response }: Caught): boolean {
  const header = status === 401 ? "www-authenticate" : status === 429 && "retry-after";
  return response?.statusCode === status || (header && response?.hasHeader(header)) === true;
}

/** Our error for one with which middleware turned the request away. Anything else is left to become a 500. */
export function fromMiddleware(thrown: unknown, caught: Caught): Refusal | undefined {
  if (!isObject(thrown)) return undefined;
  const ofRequest = quietly(() => fromRequestReader(thrown as Unknowns));
  if (ofRequest) return ofRequest;
  const where = caught.thrownIn();
  if (where === "boundary's handler") return undefined;
  const status = statusOn(thrown);
  const kept = (): Refusal | undefined => refusal(status, thrown, headersOn(thrown));
  // The mark of the `http-errors` package, whose purpose is to choose the answer.
  if (typeof read(thrown, "expose") === "boolean") return kept();
  if (where === "handler" || isFromApiClient(thrown)) return undefined;

  const name = String(read(thrown, "name"));
  if (status === undefined) {
    if (where !== "middleware") return undefined;
    const isBadToken =
      /^(TokenExpired|NotBefore|JsonWebToken)Error$/.test(name) && classify(thrown) === "unauthenticated";
    return isBadToken ? refusal(401, thrown) : fromValidator(thrown);
  }
  if (where !== "middleware" && !REASON.test(name) && !isPreparedFor(status, caught)) return undefined;
  return (status === 400 && fromValidator(thrown)) || kept();
}

/** The errors of libraries that read nothing but the request, and give no `status`. They count wherever they are thrown. */
function fromRequestReader(thrown: Unknowns): Refusal | undefined {
  const { name, code, message, details, formatWith } = thrown;
  if (name === "MulterError" && code !== "STREAM_DESTROYED")
    return refusal(/^LIMIT_.*(SIZE|COUNT|KEY|VALUE)$/.test(String(code)) ? 413 : 400, thrown);
  // busboy, which is under multer.
  if (/^(Multipart: Boundary not found|Malformed part header|Unexpected end of form)$/.test(String(message)))
    return refusal(400, thrown);
  // formidable.
  if (typeof code === "number" && /^10\d\d$/.test(`${code}`) && "httpCode" in thrown)
    return refusal(thrown.httpCode, thrown);
  // celebrate has a Joi error for each part of the request.
  if (details instanceof Map && thrown.constructor.name === "CelebrateError")
    return invalid([...details.values()].flatMap((error) => read(error, "details")));
  // express-validator's `throw()`.
  if (typeof formatWith === "function") return invalid((thrown as { array(): unknown }).array());
  return undefined;
}

/** `INVALID` for the error of a schema library: zod's and valibot's `issues`, Joi's `details`, or yup's `inner`. */
export function fromValidator(thrown: unknown): Refusal | undefined {
  if (read(thrown, "isJoi")) return invalid(read(thrown, "details"));
  const inner = read(thrown, "inner");
  if (read(thrown, "name") === "ValidationError" && Array.isArray(inner))
    return invalid(inner.length ? inner : [thrown]);
  return invalid(read(thrown, "issues"));
}

function invalid(list: unknown): Refusal | undefined {
  if (!Array.isArray(list) || !list.length) return undefined;
  const issues = list.map((issue: object) => {
    const [path, message] = [read(issue, "path"), read(issue, "message") ?? read(issue, "msg")];
    // The other keys stay, for an issue's code.
    return { ...issue, message, path: typeof path === "string" ? (path.match(/[^.[\]]+/g) ?? []) : path };
  });
  if (issues.some(({ message }) => typeof message !== "string")) return undefined;
  // Through `validateSync`, which knows what an issue must not quote.
  const result = validateSync({ "~standard": { validate: () => ({ issues }) as never } }, undefined);
  return result.isErr() && result.error.code === Invalid.code ? { error: result.error } : undefined;
}
