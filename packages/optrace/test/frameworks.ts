// The same small app on each framework, for the conformance suite.
import { createServer, type Server } from "node:http";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import express5 from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Outcome } from "../src/result/types.ts";
import type { RequestContext } from "../src/boundary/options.ts";
import type { BoundaryOptions } from "../src/wire/http/host.ts";
import { boundary as expressBoundary } from "../src/adapters/express/index.ts";
import { boundary as fastifyBoundary } from "../src/adapters/fastify/index.ts";
import { boundary as honoBoundary } from "../src/adapters/hono/index.ts";

export const BODY_LIMIT = 1024;

interface Call {
  readonly id: string | undefined;
  readonly context: RequestContext;
  readonly json: () => unknown;
  readonly setHeader: (name: string, value: string) => void;
}

interface Success {
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body?: string | Readable;
}

/**
 * `/things/:id` runs `before` as middleware, then `handler`, then `respond`. `/plain` runs `before` in a handler that has
 * no `handle`. Both take GET and POST, and refuse a body over `BODY_LIMIT`.
 */
export interface App {
  readonly before?: () => void;
  readonly handler: (call: Call) => Outcome;
  readonly respond?: (value: unknown) => Success;
}

type Build = (app: App, options: BoundaryOptions<unknown>) => Promise<Server>;

const hono: Build = async ({ before, handler, respond }, options) => {
  const { handle, notFound, onError, catchAll } = honoBoundary(options);
  const app = new Hono().notFound(notFound).onError(onError);
  if (before) app.use(catchAll).use("/things/*", (_c, next) => (before(), next()));
  app.on("POST", ["/things/:id", "/plain"], bodyLimit({ maxSize: BODY_LIMIT }));
  app.on(
    ["GET", "POST"],
    "/things/:id",
    handle(
      (c, context) =>
        handler({ id: c.req.param("id"), context, json: () => c.req.json(), setHeader: c.header }),
      respond &&
        ((value) => {
          const { body, ...init } = respond(value);
          return new Response(
            body instanceof Readable ? (Readable.toWeb(body) as ReadableStream) : body,
            init,
          );
        }),
    ),
  );
  app.on(["GET", "POST"], "/plain", (c) => (before?.(), c.text("plain")));
  const listener = getRequestListener(app.fetch);
  return createServer((incoming, outgoing) => void listener(incoming, outgoing));
};

const onExpress =
  (express: typeof express5): Build =>
  async ({ before, handler, respond }, options) => {
    const { handle, notFound, onError } = expressBoundary(options);
    const app = express().use(express.json({ limit: BODY_LIMIT }));
    if (before) app.all("/things/:id", (_req, _res, next) => (before(), next()));
    app.all(
      "/things/:id",
      handle(
        (req, context) =>
          handler({
            id: String(req.params.id),
            context,
            json: (): unknown => req.body,
            setHeader: (name, value) => context.res.set(name, value),
          }),
        respond &&
          ((value, res) => {
            const { status, headers, body } = respond(value);
            res.status(status).set(headers ?? {});
            return body instanceof Readable ? body.pipe(res) : res.end(body);
          }),
      ),
    );
    app.all("/plain", (_req, res) => (before?.(), res.send("plain")));
    return createServer(app.use(notFound, onError));
  };

const fastify: Build = async ({ before, handler, respond }, options) => {
  const { handle, notFound, onError } = fastifyBoundary(options);
  const app = Fastify({ bodyLimit: BODY_LIMIT, frameworkErrors: onError });
  app.setNotFoundHandler(notFound).setErrorHandler(onError);
  app.all<{ Params: { id: string } }>(
    "/things/:id",
    { preHandler: async () => before?.() },
    handle(
      (request, context) =>
        handler({
          id: request.params.id,
          context,
          json: () => request.body,
          setHeader: (name, value) => void context.reply.header(name, value),
        }),
      respond &&
        ((value, reply) => {
          const { status, headers, body } = respond(value);
          return reply
            .code(status)
            .headers(headers ?? {})
            .send(body);
        }),
    ),
  );
  app.all("/plain", async () => (before?.(), "plain"));
  await app.ready();
  return app.server;
};

// The alias has no types of its own, and the part that is used here is the same in both.
const express4 = createRequire(import.meta.url)("express4") as typeof express5;

export const FRAMEWORKS: Readonly<Record<string, Build>> = {
  hono,
  "express 4": onExpress(express4),
  "express 5": onExpress(express5),
  fastify,
};
