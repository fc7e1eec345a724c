import type { FastifyReply, FastifyRequest, FastifySchemaValidationError } from "fastify";
import { Invalid, type Issue } from "../../error/define/built-in.ts";
import { read, symbolOf } from "../../safe-read.ts";
import { type HttpHost, STALE_HEADERS } from "../../wire/http/host.ts";
import { fromMiddleware, fromValidator, type ThrownIn } from "../../wire/http/middleware.ts";
import { nodeHost } from "../../wire/http/node-host.ts";
import type { NodeReply } from "../../wire/http/node-stream.ts";
import { brokenJson, type Header, type Refusal, refusal } from "../../wire/http/refusal.ts";

/** Early versions of Fastify 4 have only `routerPath`. */
const routeOf = (request: FastifyRequest): string | undefined =>
  "routeOptions" in request ? request.routeOptions.url : (read(request, "routerPath") as string | undefined);

export function fastifyHost(request: FastifyRequest, reply: FastifyReply): HttpHost<void> {
  return {
    ...nodeHost(request.raw, reply.raw, (status, headers, body) => write(reply, status, headers, body)),
    recognise: (thrown, inHandler) => recognise(thrown, inHandler, reply),
    hasHeader: (name) => reply.hasHeader(name),
    endpoint: () => ({ method: request.method, route: routeOf(request) }),
    // To the next error handler, as after a throw. Without this flag, `send` takes a value that is not an Error for a payload.
    rethrow(thrown) {
      const flag = symbolOf(reply, "fastify.reply.isError");
      const isTaken = thrown instanceof Error || (flag !== undefined && Reflect.set(reply, flag, true));
      reply.send(isTaken ? thrown : new Error("A value that is no Error was thrown.", { cause: thrown }));
    },
  };
}

export const fastifyReply = (reply: FastifyReply): NodeReply => ({
  outgoing: reply.raw,
  getHeader: (name) => reply.getHeader(name),
  // Fastify would add to the cookies that it has.
  setHeader: (name, value) => reply.removeHeader(name).header(name, value),
  setStatus: (status) => reply.code(status),
});

/** The name of the route handlers that `handle` makes. No error of theirs reaches `onError`. */
export const HANDLER_NAME = "optraceHandler";

/** True if Fastify's hook runner is passing on a hook's failure. It does that synchronously, so the call stack shows it. */
function isFromHook(thrown: unknown): boolean {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 100);
  const stack = String(new Error().stack);
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  if (/\bhandleReject\b.*\bhooks\.js/.test(stack)) return true;
  // A hook that called `done` with an error. The runner is also under a handler that throws synchronously.
  const mayBeHandler =
    /\bhandleResolve\b/.test(stack) || /\bpreHandlerCallback/.test(String(read(thrown, "stack")));
  return /\bfastify.lib.hooks\.js/.test(stack) && !mayBeHandler;
}

/** Fastify has no public way to tell how far a request has come. If these signs fail, the error stays a 500. */
function thrownIn(thrown: unknown, request: FastifyRequest): ThrownIn {
  const route = read(request, symbolOf(request, "fastify.context") ?? "context");
  if (!route) return "middleware or handler";
  if (String(read(read(route, "handler"), "name")).endsWith(HANDLER_NAME)) return "middleware";
  // Fastify sets it once the `onRequest` hooks have passed.
  if (!symbolOf(request, "fastify.RequestPayloadStream")) return "middleware";
  if (["preParsing", "preValidation", "preHandler"].every((hook) => read(route, hook) === null))
    return "handler";
  return isFromHook(thrown) ? "middleware" : "middleware or handler";
}

/** Fastify and its plugins mark their errors with `FST_`, and some, such as `request.file()`, throw in a handler. */
function recognise(thrown: unknown, inHandler: boolean, reply: FastifyReply): Refusal | undefined {
  const code = read(thrown, "code");
  const status = read(thrown, "statusCode");
  const validation = read(thrown, "validation");
  // Fastify 4 passes on the parser's own error.
  if (!inHandler && thrown instanceof SyntaxError && status === 400) return brokenJson();
  // A route's schema failed. A validator of the app's own may have returned its library's error.
  if (typeof read(thrown, "validationContext") === "string" && (status ?? 400) === 400)
    return Array.isArray(validation)
      ? { error: Invalid({ issues: validation.map(toIssue) }) }
      : (fromValidator(thrown) ?? refusal(400, thrown));
  if (typeof code !== "string" || !code.startsWith("FST_"))
    return fromMiddleware(thrown, {
      thrownIn: () => (inHandler ? "boundary's handler" : thrownIn(thrown, reply.request)),
      response: reply,
    });
  if (/^FST_ERR_CTP_(INVALID|EMPTY)_JSON_BODY$/.test(code)) return brokenJson();
  // The router's messages quote the URL.
  return refusal(status, /^FST_ERR_(BAD_URL|MAX_PARAM_LENGTH)$/.test(code) ? undefined : thrown);
}

/** ajv's path is a JSON Pointer, and for a missing property it ends at the parent. */
function toIssue({ instancePath, params, message = "is not valid" }: FastifySchemaValidationError): Issue {
  const path = instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  const missing = read(params, "missingProperty");
  return { path: typeof missing === "string" ? [...path, missing] : path, message };
}

/** It sends bytes, to which Fastify applies no response schema and adds no charset. */
function write(reply: FastifyReply, status: number, headers: readonly Header[], body: Uint8Array): void {
  for (const name of STALE_HEADERS) reply.removeHeader(name).raw.removeHeader(name);
  for (const [name, value] of headers) reply.header(name, value);
  const { send } = Object.getPrototypeOf(reply) as {
    send: (this: FastifyReply, payload: unknown) => unknown;
  };
  // If an `onSend` hook throws on this answer too, Fastify's last error handler sends that error, text and all.
  // The same answer then goes out past the hooks instead.
  reply.send = (payload?: unknown) => {
    if (payload !== undefined && !reply.raw.headersSent)
      reply
        .hijack()
        .raw.writeHead(status, { ...Object.fromEntries(headers), "content-length": body.length })
        .end(body);
    return reply;
  };
  send.call(reply.code(status), body);
}
