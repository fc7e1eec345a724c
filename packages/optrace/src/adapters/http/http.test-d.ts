import express, { type Request } from "express";
import Fastify from "fastify";
import { type Context, type Env, Hono } from "hono";
import { hc, type InferResponseType } from "hono/client";
import { validator } from "hono/validator";
import { pino } from "pino";
import { expectTypeOf, test } from "vitest";
import { Busy, Taken } from "../../../test/errors.ts";
import {
  type Canceled,
  err,
  type JoinError,
  Multiple,
  ok,
  okAsync,
  op,
  type ResultAsync,
  type Upstream,
} from "../../index.ts";
import { boundary as expressBoundary } from "../express/index.ts";
import { boundary as fastifyBoundary } from "../fastify/index.ts";
import { type Boundary, boundary as honoBoundary, type BoundaryOptions } from "../hono/index.ts";
import { fromResponse, type Problem } from "./index.ts";

declare const response: Response;
const logger = pino();
const load = op("repo.load", (id: string) => (id ? ok({ id, at: new Date() }) : err(Busy())));
type Row = { id: string; at: Date };

test("fromResponse gives the listed errors and UPSTREAM, and for a promise CANCELED", () => {
  expectTypeOf(fromResponse(response)).toEqualTypeOf<ResultAsync<Response, Upstream>>();
  expectTypeOf(fromResponse(response, [Taken, Busy])).toEqualTypeOf<
    ResultAsync<Response, Taken | Busy | Upstream>
  >();
  expectTypeOf(fromResponse(response, [Multiple])).toEqualTypeOf<
    ResultAsync<Response, JoinError | Upstream>
  >();
  expectTypeOf(fromResponse(Promise.resolve(response), [Busy])).toEqualTypeOf<
    ResultAsync<Response, Busy | Upstream | Canceled>
  >();
  // @ts-expect-error A code is no definition.
  fromResponse(response, ["BUSY"]);
});

test("Hono: the variables and the value reach the callbacks, also through op", () => {
  type Env = { Variables: { user: number } };
  const { handle, onError, notFound, catchAll } = honoBoundary<Env>({ logger });
  const app = new Hono<Env>().onError(onError).notFound(notFound).use(catchAll);
  const get = handle(
    op("http.get", async function* (c, { signal }) {
      expectTypeOf(c.var.user).toEqualTypeOf<number>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return ok(yield* load("a"));
    }),
    (row, c) => {
      expectTypeOf(row).toEqualTypeOf<Row>();
      return c.json(row, 201);
    },
  );
  app.get("/", get);
  app.get(
    "/:id",
    handle((c: Context<Env, "/:id">) => load(c.req.param("id"))),
  );
  app.get(
    "/",
    handle((c) => ok(expectTypeOf(c.var.user).toEqualTypeOf<number>())),
  );
  const plain = (c: Context) => c.text("plain");
  // @ts-expect-error A handler gives a Result.
  handle(plain);
  // @ts-expect-error `respond` gives a Response.
  handle(() => ok(1), String);
  // @ts-expect-error There is no boundary without a logger.
  honoBoundary({});
});

test("Hono: answer keeps the route's types, and the RPC client knows the value and the problem", () => {
  const { handle, answer } = honoBoundary({ logger });
  const app = new Hono()
    .get(
      "/a",
      handle(() => load("a")),
    )
    .get(
      "/b",
      handle(
        () => okAsync(1),
        (n, c) => c.json({ n }, 201),
      ),
    )
    .post(
      "/c/:id",
      validator("json", () => ({ n: 1 })),
      (c) => answer(c, ok([c.req.param("id"), c.req.valid("json").n] as const)),
    );
  const client = hc<typeof app>("/");
  expectTypeOf(app.fetch).toBeFunction();
  expectTypeOf(client.a.$get).toBeFunction();
  expectTypeOf<InferResponseType<typeof client.a.$get, 200>>().toEqualTypeOf<{ id: string; at: string }>();
  expectTypeOf<InferResponseType<typeof client.b.$get, 201>>().toEqualTypeOf<{ n: number }>();
  expectTypeOf<InferResponseType<(typeof client.c)[":id"]["$post"], 200>>().toEqualTypeOf<
    readonly [string, number]
  >();
  expectTypeOf<InferResponseType<typeof client.a.$get, 503>>().toExtend<Problem>();
});

test("Express: the request and the value reach the callbacks, also through op", () => {
  const { handle, answer, onError, notFound } = expressBoundary({ logger: console });
  const get = op("http.get", (req: Request<{ id: string }>) => load(req.params.id));
  express()
    .get(
      "/:id",
      handle(get, (row) => expectTypeOf(row).toEqualTypeOf<Row>()),
    )
    .get("/", handle(op("http.list", (req) => ok(expectTypeOf(req.path).toEqualTypeOf<string>()))))
    .get("/:id", (req, res) =>
      answer(res, load(req.params.id), (row) => expectTypeOf(row).toEqualTypeOf<Row>()),
    )
    .use(notFound, onError);
  // @ts-expect-error A handler gives a Result.
  handle(() => 1);
  // @ts-expect-error It takes a Result.
  answer(express.response, { id: 1 });
});

test("Fastify: the route's generics and the value reach the callbacks, also through op", () => {
  const { handle, answer, onError, notFound } = fastifyBoundary({ logger });
  const app = Fastify({ loggerInstance: logger, frameworkErrors: onError });
  app.setErrorHandler(onError).setNotFoundHandler(notFound);
  app.post<{ Body: { id: string }; Reply: Row }>(
    "/",
    handle(
      op("http.post", (request) => {
        expectTypeOf(request.body).toEqualTypeOf<{ id: string }>();
        return load(request.body.id);
      }),
      (row, reply) => {
        expectTypeOf(row).toEqualTypeOf<Row>();
        return reply.code(201).send(row);
      },
    ),
  );
  app.get("/", handle(op("http.get", (request) => ok(expectTypeOf(request.url).toEqualTypeOf<string>()))));
  app.get<{ Params: { id: string }; Reply: Row }>("/:id", async (request, reply) =>
    answer(reply, load(request.params.id)),
  );
  app.get("/", (_request, reply) => answer(reply, ok(1)));
  // @ts-expect-error A handler gives a Result.
  handle(() => 1);
});

test("Hono: the RPC client narrows on the route's codes, and reads their exposed fields", async () => {
  const create = op("vault.create", (title: string) => (title ? ok(1) : err(Taken({ title }))));
  const { handle, answer } = honoBoundary({ logger });
  const app = new Hono()
    .post("/a", (c) => answer(c, create("")))
    .get(
      "/b",
      handle(() => load("a")),
    );
  const client = hc<typeof app>("/");
  expectTypeOf(app.fetch).toBeFunction();
  type Always = "UNEXPECTED" | "INVALID" | `HTTP_${number}`;
  expectTypeOf<InferResponseType<typeof client.b.$get, 503>["code"]>().toEqualTypeOf<"BUSY" | Always>();

  const answered = await client.a.$post();
  if (answered.ok) return void expectTypeOf(await answered.json()).toEqualTypeOf<number>();
  const problem = await answered.json();
  expectTypeOf(problem.code).toEqualTypeOf<"TAKEN" | Always>();
  expectTypeOf(problem).toExtend<Problem>();
  expectTypeOf(problem.fields?.["any name"]).not.toBeNever();
  if (problem.code === "INVALID")
    expectTypeOf(problem.fields.issues).toEqualTypeOf<{ path: (string | number)[]; message: string }[]>();
  if (problem.code !== "TAKEN") return;
  expectTypeOf(problem.fields.title).toEqualTypeOf<string>();
  // @ts-expect-error It is not exposed.
  problem.fields.owner satisfies string;
});

test("Hono: the RPC client sees what translate and render give", () => {
  const translating = honoBoundary({
    logger,
    translate: (cause) => (cause ? Taken({ title: "" }) : undefined),
  });
  const rendering = honoBoundary({ logger, render: ({ message }) => ({ message }) });
  const withEnv = honoBoundary<{ Variables: { user: number } }>({ logger, translate: () => Busy() });
  const app = new Hono()
    .get("/a", (c) => translating.answer(c, ok(1)))
    .get("/b", (c) => rendering.answer(c, ok(1)))
    .get("/c", (c) => withEnv.answer(c, ok(1)));
  const client = hc<typeof app>("/");
  expectTypeOf(app.fetch).toBeFunction();
  expectTypeOf(client.a.$get).toBeFunction();
  expectTypeOf<InferResponseType<typeof client.a.$get, 409>["code"]>().toEqualTypeOf<
    "TAKEN" | "UNEXPECTED" | "INVALID" | `HTTP_${number}`
  >();
  expectTypeOf<InferResponseType<typeof client.b.$get, 409>>().toEqualTypeOf<{ message: string }>();
  expectTypeOf<InferResponseType<typeof client.c.$get, 409>["code"]>().toEqualTypeOf<string>();
});

test("Hono: the errors that middleware answers can be named for the client", () => {
  const { answer } = honoBoundary<Env, Busy>({ logger });
  const app = new Hono().get("/", (c) => answer(c, ok(1)));
  expectTypeOf(app.fetch).toBeFunction();
  type Code = InferResponseType<ReturnType<typeof hc<typeof app>>["index"]["$get"], 503>["code"];
  expectTypeOf<Code>().toEqualTypeOf<"BUSY" | "UNEXPECTED" | "INVALID" | `HTTP_${number}`>();
});

test("Hono: a boundary fits the type that names no errors", () => {
  const options: BoundaryOptions<Context> = { logger };
  const all: Boundary[] = [
    honoBoundary({ logger }),
    honoBoundary(options),
    honoBoundary({ logger, translate: () => Taken({ title: "" }) }),
  ];
  expectTypeOf(all).toBeArray();
  expectTypeOf<ReturnType<typeof honoBoundary>>().toExtend<Boundary>();
});
