// What only Hono has. The rest is in ../http/conformance.test.ts.
import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { timeout } from "hono/timeout";
import { validator } from "hono/validator";
import { expect, test } from "vitest";
import { Busy } from "../../../test/errors.ts";
import { err, ok, op } from "../../index.ts";
import { memoryLog } from "../../../test/log.ts";
import { listen } from "../../../test/loopback.ts";
import { boundary } from "./index.ts";

async function call(addRoutes, init) {
  const { logger, lines } = memoryLog();
  const parts = boundary({ logger });
  const app = new Hono().onError(parts.onError).notFound(parts.notFound);
  addRoutes(app, parts);
  const response = await fetch(`${await listen(createAdaptorServer(app))}/v1/a`, {
    redirect: "manual",
    ...init,
  });
  return { response, status: response.status, text: await response.text(), lines };
}
const raise = (value) => () => {
  throw value;
};

test("basicAuth keeps its 401 and its challenge, and CORS its headers", async () => {
  const { response, text, lines } = await call((app) =>
    app.use(cors(), basicAuth({ username: "u", password: "p" })),
  );
  expect(JSON.parse(text)).toMatchObject({ status: 401, code: "HTTP_401", kind: "unauthenticated" });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "www-authenticate": expect.stringMatching(/^Basic/),
    "access-control-allow-origin": "*",
    "content-type": "application/problem+json",
  });
  expect(lines).toMatchObject([{ level: 30 }]);
});

test.each([
  [422, "HTTP_422"],
  [500, "UNEXPECTED"],
])("an HTTPException of %i in a handler is %s, without its message", async (status, code) => {
  const { text, lines } = await call((app, { handle }) =>
    app.get("*", handle(raise(new HTTPException(status, { message: "hush" })))),
  );
  expect([JSON.parse(text).code, text.includes("hush"), lines[0].err.message.includes("hush")]).toEqual([
    code,
    false,
    true,
  ]);
});

test("an HTTPException that redirects is no failure", async () => {
  const res = new Response(null, { headers: { location: "/login" } });
  const { status, response, lines } = await call((app) => app.use(raise(new HTTPException(302, { res }))));
  expect([status, response.headers.get("location"), lines]).toEqual([302, "/login", []]);
});

test("the timeout middleware keeps its 504", async () => {
  const { status, lines } = await call((app) => app.get("*", timeout(1), () => new Promise(() => {})));
  expect([status, lines[0].err.kind]).toEqual([504, "deadline_exceeded"]);
});

test.each([
  ["the validator", validator("json", (value) => value)],
  ["a plain handler", async (c) => c.json(await c.req.json())],
])("broken JSON in %s is INVALID", async (_where, handler) => {
  const { text } = await call((app) => app.post("*", handler), {
    method: "POST",
    body: "{",
    headers: { "content-type": "application/json" },
  });
  expect(JSON.parse(text)).toMatchObject({ status: 400, code: "INVALID" });
});

test("catchAll takes a null from a plain handler", async () => {
  const { status, lines } = await call((app, { catchAll }) => app.use(catchAll).get("*", raise(null)));
  expect([status, lines]).toMatchObject([500, [{ err: { code: "UNEXPECTED" } }]]);
});

test("middleware that fails after the handler replaces its whole answer", async () => {
  const { response, text } = await call((app) =>
    app
      .use(async (_c, next) => (await next(), raise(Busy())()))
      .get("*", (c) => c.text("abc", 200, { "content-length": "3", "cache-control": "max-age=60" })),
  );
  expect([JSON.parse(text).code, response.headers.get("cache-control")]).toEqual(["BUSY", "no-store"]);
});

test("middleware sees the error, and a mounted app's route has its whole pattern", async () => {
  let seen;
  const { lines } = await call((app, { handle }) =>
    app
      .use(async (c, next) => void (await next(), (seen = c.error)))
      .route(
        "/v1",
        new Hono().get(
          "/:id",
          handle(() => err(Busy())),
        ),
      ),
  );
  expect([seen.code, lines[0].route]).toEqual(["BUSY", "/v1/:id"]);
});

test.each([
  ["Hono's", (c) => ok(c.text("made", 202))],
  [
    "fetch's",
    async () =>
      ok(
        await fetch(
          await listen(createAdaptorServer({ fetch: () => new Response("made", { status: 202 }) })),
        ),
      ),
  ],
])("a Response of %s is sent as it is", async (_whose, handler) => {
  const { status, text } = await call((app, { handle }) => app.get("*", handle(handler)));
  expect([status, text]).toEqual([202, "made"]);
});

test("answer takes a Result inside a plain handler", async () => {
  const route =
    (result) =>
    (app, { answer }) =>
      app.get("*", (c) => answer(c, result, (n) => c.json(n, 201)));
  expect(await call(route(ok(1)))).toMatchObject({ status: 201, text: "1", lines: [] });
  expect(await call(route(Promise.resolve(err(Busy()))))).toMatchObject({
    status: 503,
    lines: [{ level: 40 }],
  });
});

test("a synchronous success stays synchronous, and leaves the request alone", () => {
  const { handle } = boundary({ logger: memoryLog().logger });
  const request = new Request("http://127.0.0.1/");
  for (const key of ["signal", "headers"])
    Object.defineProperty(request, key, { get: raise(new Error(key)) });
  expect(
    new Hono()
      .get(
        "/",
        handle(() => ok(1)),
      )
      .fetch(request).status,
  ).toBe(200);
});

test.each([
  [401, "HTTP_401"],
  [302, undefined],
])("an HTTPException of %i means inside an op what it means outside", async (status, code) => {
  const res = new Response("{}", { headers: { "www-authenticate": "Basic", location: "/login" } });
  const { response, text, lines } = await call((app, { handle }) =>
    app.get("*", handle(op("http.get", raise(new HTTPException(status, { res }))))),
  );
  expect([response.status, response.headers.get("www-authenticate"), JSON.parse(text).code]).toEqual([
    status,
    "Basic",
    code,
  ]);
  expect(lines.map(({ level, err }) => [level, err.ops])).toEqual(code ? [[30, ["http.get"]]] : []);
});

test("passThrough gives an exception back to the app's own onError, or answers it as Hono would", async () => {
  const { logger, lines } = memoryLog();
  const { handle, onError } = boundary({ logger, passThrough: (thrown) => thrown instanceof HTTPException });
  const thrown = new HTTPException(418, { message: "A teapot" });
  const ask = (onError) =>
    new Hono()
      .onError(onError)
      .get("/", handle(op("http.get", raise(thrown))))
      .request("/");
  const answer = await ask(onError);
  expect([answer.status, await answer.text()]).toEqual([418, "A teapot"]);
  expect(await (await ask((error, c) => c.json(error === thrown))).json()).toBe(true);
  expect(lines).toEqual([]);
});

test("the challenge does not replace that of basicAuth", async () => {
  const { onError } = boundary({ logger: memoryLog().logger, challenge: "Bearer" });
  const app = new Hono().onError(onError).use(basicAuth({ username: "u", password: "p" }));
  expect((await app.request("/")).headers.get("www-authenticate")).toMatch(/^Basic[^,]*$/);
});

test("a middleware's own signal counts as a hang-up, whatever its reason", async () => {
  const { status } = await call((app, { handle }) => {
    app.use((c, next) => {
      c.req.raw = new Request(c.req.url, { signal: AbortSignal.abort(new Error("gone")) });
      return next();
    });
    app.get(
      "/v1/a",
      handle((_, { signal }) => ok(signal.throwIfAborted())),
    );
  });
  expect(status).toBe(499);
});

test("the signal of a Request that middleware has put in place counts as the client's", async () => {
  const { status } = await call((app, { handle }) => {
    app.use((c, next) => {
      const signal = AbortSignal.abort(new DOMException("Too slow.", "TimeoutError"));
      c.req.raw = new Request(c.req.url, { signal });
      return next();
    });
    app.get(
      "/v1/a",
      handle((_c, { signal }) => ok(signal.throwIfAborted())),
    );
  });
  expect(status).toBe(504);
});
