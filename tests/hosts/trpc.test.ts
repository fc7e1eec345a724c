import { once } from "node:events";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { defineError, err, must } from "optrace";
import { boundary } from "optrace/trpc";
import { expect, onTestFinished, test, vi } from "vitest";
import { Busy, find, HIDDEN, inside } from "./generated/documents.ts";
import { router as typed } from "./generated/trpc-typed.ts";
import { router } from "./generated/trpc.ts";
import { consoleLines, raise, summary } from "./support/console.ts";

async function serve(router) {
  const server = createHTTPServer({ router }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => (server.close(), server.closeAllConnections()));
  const url = `http://127.0.0.1:${server.address().port}`;
  const client = createTRPCClient({ links: [httpBatchLink({ url })] });
  async function failure(call) {
    const { shape, meta } = await call.then(raise(new Error("it succeeded")), (thrown) => thrown);
    expect(JSON.stringify(shape)).not.toContain(HIDDEN);
    return { ...shape, status: meta.response.status };
  }
  return { url, client, failure, lines: consoleLines() };
}

function routerWith(options, resolve) {
  const { run, errorFormatter } = boundary({ logger: console, ...options });
  const t = initTRPC.create({ errorFormatter, isDev: true });
  return t.router({ get: t.procedure.query((call) => resolve(run, call)) });
}

test("an Ok is the value", async () => {
  const { client, lines } = await serve(router);
  expect([await client.find.query("1"), lines]).toEqual([{ id: "1", title: "Plan" }, []]);
});

test("an Err has its status and public form, and in development no stack", async () => {
  expect(router._def._config.isDev).toBe(true);
  const { client, failure, lines } = await serve(router);
  expect(await failure(client.find.query("2"))).toEqual({
    status: 404,
    code: -32004,
    message: "No such document.",
    data: {
      code: "NOT_FOUND",
      httpStatus: 404,
      path: "find",
      error: { code: "NO_DOC", kind: "not_found", message: "No such document.", fields: { id: "2" } },
      requestId: lines[0].reqId,
    },
  });
  expect(await failure(client.find.query("bug"))).toMatchObject({
    status: 500,
    data: { error: { code: "UNEXPECTED" } },
  });
  expect(summary(lines)).toEqual(["info NO_DOC", "error UNEXPECTED"]);
});

test("a procedure's own formatter logs no second line", async () => {
  const { client, failure, lines } = await serve(typed);
  expect((await failure(client.rename.mutate())).data.error.fields).toEqual({ title: "Plan" });
  expect(summary(lines)).toEqual(["info TITLE_TAKEN"]);
});

test("without the formatter, the status holds and nothing leaks", async () => {
  const { run } = boundary({ logger: console });
  const t = initTRPC.create({ isDev: true });
  const { client, failure } = await serve(t.router({ get: t.procedure.query(() => run(find("2"))) }));
  expect(await failure(client.get.query())).toMatchObject({ status: 404, message: "No such document." });
});

test("a caller on the server gets tRPC's code, and the error as the cause", async () => {
  consoleLines();
  await expect(router.createCaller({}).find("2")).rejects.toMatchObject({
    name: "TRPCError",
    code: "NOT_FOUND",
    cause: { code: "NO_DOC" },
  });
});

test.each(Object.keys(TRPC_ERROR_CODES_BY_KEY))(
  "%s keeps its meaning inside an op, and ours of its status is the same",
  async (code) => {
    const own = new TRPCError({ code, message: "Our words." });
    const status = getHTTPStatusCodeFromError(own);
    inside.own = raise(own);
    const { client, failure, lines } = await serve(router);
    expect(await failure(client.find.query("own"))).toMatchObject({
      status,
      message: status === 500 ? "Something went wrong." : "Our words.",
      data: { code, error: { code: status === 500 ? "UNEXPECTED" : `HTTP_${status}` } },
    });
    expect(lines).toMatchObject([{ status, route: "find" }]);

    const Ours = defineError("OURS", { kind: "internal", message: "Ours.", status });
    const other = await serve(routerWith({}, (run) => run(err(Ours()))));
    const key = code === "PARSE_ERROR" ? "BAD_REQUEST" : code;
    expect(await failure(other.client.get.query())).toMatchObject({
      status,
      code: TRPC_ERROR_CODES_BY_KEY[key],
      data: { code: key },
    });
  },
);

test("a status that tRPC has no code for stays, under the Kind's code", async () => {
  const Gone = defineError("GONE", { kind: "not_found", message: "Gone.", status: 410 });
  const { client, failure } = await serve(routerWith({}, (run) => run(err(Gone()))));
  expect(await failure(client.get.query())).toMatchObject({ status: 410, data: { code: "NOT_FOUND" } });
});

test("a failed input is INVALID with issues, and tRPC's other refusals keep their status", async () => {
  const { url, client, failure, lines } = await serve(router);
  expect((await failure(client.find.query(1))).data).toMatchObject({
    code: "BAD_REQUEST",
    error: {
      code: "INVALID",
      fields: { issues: [{ path: [], message: expect.stringContaining("string") }] },
    },
  });
  expect((await failure(client.none.query())).status).toBe(404);
  expect((await fetch(`${url}/find?input={hush`)).status).toBe(400);
  expect(summary(lines)).toEqual(["info INVALID", "info HTTP_404", "info INVALID"]);
  expect(JSON.stringify(lines)).not.toContain("hush");
});

test.each([
  ["a bug", raise(new Error(HIDDEN)), 500, "error UNEXPECTED"],
  ["a string", raise(HIDDEN), 500, "error UNEXPECTED"],
  ["must", () => must(find("2")), 404, "info NO_DOC"],
])("%s outside run is logged once and answered safely", async (_what, resolve, status, line) => {
  const { client, failure, lines } = await serve(routerWith({}, resolve));
  const { data } = await failure(client.get.query());
  expect([data.httpStatus, data.stack, data.requestId, summary(lines)]).toEqual([
    status,
    undefined,
    lines[0].reqId,
    [line],
  ]);
});

test("translate, onFailure, passThrough and the context apply", async () => {
  const onFailure = vi.fn();
  const options = {
    translate: (cause) => Busy(undefined, { cause }),
    passThrough: (thrown) => thrown instanceof RangeError,
    onFailure,
  };
  const ids = ["bug", "own"];
  inside.own = raise(new RangeError("Ours."));
  const { client, failure } = await serve(
    routerWith(options, (run, { path }) => run(find(ids.shift()), { route: path, reqId: "r-1" })),
  );
  expect(await failure(client.get.query())).toMatchObject({ status: 503, data: { requestId: "r-1" } });
  expect((await failure(client.get.query())).message).toBe("Ours.");
  expect(onFailure.mock.calls).toMatchObject([[{ code: "BUSY" }, { route: "get", reqId: "r-1" }]]);
});
