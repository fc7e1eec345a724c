import { once } from "node:events";
import { createServer, request } from "node:http";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  attempt,
  defineError,
  err,
  errAsync,
  join,
  ok,
  okAsync,
  op,
  ops,
  pipeline,
  retry,
  scope,
  transact,
} from "../../index.ts";
import { fromResponse } from "./index.ts";
import { BODY_LIMIT, FRAMEWORKS } from "../../../test/frameworks.ts";
import { memoryLog } from "../../../test/log.ts";
import { listen } from "../../../test/loopback.ts";

const MARKER = "MARKER7f3a";
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const Taken = defineError("TAKEN", { kind: "already_exists", message: "That is taken.", expose: ["title"] });
const Busy = defineError("BUSY", { kind: "resource_exhausted", message: "Slow down." });
const taken = op("repo.insert", () => err(Taken({ title: "Plan", table: MARKER }, { detail: MARKER })));
const post = (body, headers = {}) => ({
  method: "POST",
  body,
  headers: { "content-type": "application/json", ...headers },
});
const raise = (value) => () => {
  throw value;
};

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(FRAMEWORKS))("%s", (_name, build) => {
  async function start(app, options = {}) {
    const { logger, lines } = memoryLog();
    const url = await listen(await build({ handler: () => ok("fine"), ...app }, { logger, ...options }));

    /** Makes a request that must fail, and checks what holds for every failure. */
    async function fail(status, code, init = {}, path = "/things/7") {
      const response = await fetch(url + path, init);
      const text = await response.text();
      expect(response.status, text).toBe(status);
      expect(response.headers.get("content-type")).toBe("application/problem+json");
      expect(text + JSON.stringify([...response.headers])).not.toContain(MARKER);
      const body = JSON.parse(text);
      expect(body).toMatchObject({ status, code, requestId: response.headers.get("x-request-id") });
      const logged = lines.splice(0);
      expect(logged).toMatchObject([{ reqId: body.requestId, status, err: { v: 1, code } }]);
      return { body, headers: response.headers, line: logged[0] };
    }
    return { url, thing: `${url}/things/7`, lines, fail };
  }

  describe("a success", () => {
    test.each([
      ["a Result", ({ id }) => ok({ id })],
      ["a ResultAsync", ({ id }) => okAsync({ id })],
      ["a promise", async ({ id }) => ok({ id })],
      ["an Op", op("http.get", ({ id }) => ok({ id }))],
      [
        "a generator",
        async function* ({ id }) {
          return ok({ id: yield* okAsync(id) });
        },
      ],
    ])("from %s is JSON, and is not logged", async (_form, handler) => {
      const { thing, lines } = await start({ handler });
      const response = await fetch(thing);
      expect([response.status, await response.json(), lines]).toEqual([200, { id: "7" }, []]);
    });

    test.each(["<b>text</b>", "", 0, false, null, []])("of %j is JSON too", async (value) => {
      const response = await fetch((await start({ handler: () => ok(value) })).thing);
      expect(response.headers.get("content-type")).toMatch(/^application\/json/);
      expect(await response.json()).toEqual(value);
    });

    test.each([
      ["attempt around an op", () => attempt(taken)],
      ["two Oks", async () => ok(ok(await taken()))],
    ])("whose value is an Err, as from %s, is none", async (_form, handler) => {
      const { line } = await (await start({ handler })).fail(500, "UNEXPECTED");
      expect(line.err.message).toMatch(/an Ok holds an Err.*TAKEN/);
    });

    const late = (result) => sleep(2).then(() => result);
    test.each([
      ["a ResultAsync that fails", () => okAsync().andThen(taken), /add yield\*.*TAKEN/],
      ["a promise of an Err", () => late(taken()), /add yield\*.*TAKEN/],
      ["a promise that rejects", () => late().then(raise(new Error("disk full"))), /add yield\*.*disk full/],
      ["a ResultAsync that succeeds", () => okAsync(1), /add yield\*/],
      ["a promise of a value", () => late(1), /add yield\*/],
    ])("whose value is %s is none", async (_what, work, message) => {
      const { line } = await (await start({ handler: () => ok(work()) })).fail(500, "UNEXPECTED");
      expect(line.err.message).toMatch(message);
    });

    test.each([
      ["a property", "TAKEN", () => ({ handler: () => ok({ saved: err(Taken({})) }) })],
      ["two items", "MULTIPLE", () => ({ handler: () => ok([ok(1), err(Taken({})), err(Busy())]) })],
      ["a list in a property", "BUSY", () => ({ handler: () => ok({ results: [ok(1), err(Busy())] }) })],
      ["a ResultAsync in a property", "BUSY", () => ({ handler: () => ok({ saved: errAsync(Busy()) }) })],
      [
        "what respond gets",
        "BUSY",
        () => ({ handler: () => ok(errAsync(Busy())), respond: () => ({ status: 200 }) }),
      ],
    ])("with an Err as %s is sent, and logged once as %s", async (_where, code, app) => {
      vi.spyOn(console, "warn").mockImplementation(() => {});
      const { thing, lines } = await start(app());
      expect((await fetch(thing)).status).toBe(200);
      expect(lines).toMatchObject([{ msg: "a success holds an Err", route: "/things/:id", err: { code } }]);
    });

    test("with no value is 204", async () => {
      const response = await fetch((await start({ handler: () => ok() })).thing);
      expect([response.status, await response.text()]).toEqual([204, ""]);
    });

    test("has the status, headers and body that respond chooses", async () => {
      const respond = (value) => ({ status: 201, headers: { location: `/things/${value}` } });
      const response = await fetch((await start({ respond })).thing);
      expect([response.status, response.headers.get("location"), await response.text()]).toEqual([
        201,
        "/things/fine",
        "",
      ]);
    });

    test("makes no request ID", async () => {
      const requestId = vi.fn();
      const { thing } = await start({}, { requestId });
      const made = vi.spyOn(crypto, "randomUUID");
      expect((await fetch(thing)).status).toBe(200);
      expect(requestId).not.toHaveBeenCalled();
      expect(made).not.toHaveBeenCalled();
    });
  });

  describe("a failure", () => {
    test("shows the client the public form, and the operator everything but the URL", async () => {
      const { fail } = await start({ handler: op("http.create", () => taken()) });
      const { body, line, headers } = await fail(409, "TAKEN", {}, "/things/7?key=hush");
      expect(body).toEqual({
        type: "about:blank",
        title: "Conflict",
        status: 409,
        detail: "That is taken.",
        code: "TAKEN",
        kind: "already_exists",
        fields: { title: "Plan" },
        requestId: expect.stringMatching(UUID),
      });
      expect(headers.has("retry-after")).toBe(false);
      expect(line).toMatchObject({ level: 30, msg: "request failed", method: "GET", route: "/things/:id" });
      expect(line.err).toMatchObject({ ops: ["http.create", "repo.insert"], fields: { table: MARKER } });
      expect(JSON.stringify(line)).not.toContain("hush");
    });

    test.each([
      ["debug", 20],
      ["info", 30],
      ["warn", 40],
      ["error", 50],
      ["fatal", 60],
    ])("of severity %s is logged at %i", async (severity, level) => {
      const { fail } = await start({ handler: () => errAsync(Busy(undefined, { severity })) });
      expect((await fail(429, "BUSY")).line.level).toBe(level);
    });

    test("asks for its wait in whole seconds", async () => {
      const { fail } = await start({ handler: () => err(Busy(undefined, { retryAfter: 1001 })) });
      expect((await fail(429, "BUSY")).headers.get("retry-after")).toBe("2");
    });

    test("that is a join of one reaches the client with its message and Kind", async () => {
      const { fail } = await start({ handler: () => err(join(Taken({ title: "Plan" }))) });
      const { body } = await fail(409, "MULTIPLE");
      expect(body).toMatchObject({
        detail: "That is taken.",
        kind: "already_exists",
        errors: [{ code: "TAKEN" }],
      });
    });

    const hostile = new Proxy(
      {},
      { get: raise(new Error(MARKER)), getPrototypeOf: raise(new Error(MARKER)) },
    );
    const THROWN = [
      ["an Error", new Error(MARKER)],
      ["a string", MARKER],
      ["null", null],
      ["undefined", undefined],
      ["a plain object", { message: MARKER }],
      ["a SyntaxError of the server's own", new SyntaxError(MARKER)],
      [
        "an API client's 401",
        Object.assign(new Error(MARKER), {
          status: 401,
          statusCode: 401,
          headers: { "www-authenticate": MARKER },
        }),
      ],
    ];
    describe.each([...THROWN, ["a proxy that throws", hostile]].map(([what, value]) => [what, () => value]))(
      "%s",
      (_what, get) => {
        test.each([
          ["thrown", () => ({ handler: raise(get()) })],
          ["rejected", () => ({ handler: async () => raise(get())() })],
          ["returned as an Err", () => ({ handler: () => err(get()) })],
          ["thrown by respond", () => ({ respond: raise(get()) })],
        ])("%s is logged once and answered 500", async (_how, app) => {
          const { body, line } = await (await start(app())).fail(500, "UNEXPECTED");
          expect([body.detail, line.level]).toEqual(["Something went wrong.", 50]);
        });
      },
    );

    // Express takes a thrown `null` for no error at all.
    test.each(THROWN.filter(([, value]) => value))(
      "%s thrown outside handle is a 500",
      async (_what, value) => {
        const { fail } = await start({ before: raise(value) });
        expect((await fail(500, "UNEXPECTED")).line.route).toBe("/things/:id");
        expect((await fail(500, "UNEXPECTED", {}, "/plain")).line.route).toBe("/plain");
      },
    );

    test("that is thrown keeps its code", async () => {
      await (await start({ handler: raise(Busy()) })).fail(429, "BUSY");
      await (await start({ before: raise(Busy()) })).fail(429, "BUSY");
    });

    test("comes of a handler that gives no Result, and the log says so", async () => {
      const { line } = await (await start({ handler: () => ({ secret: MARKER }) })).fail(500, "UNEXPECTED");
      expect(line.err.message).toContain("must be a Result");
    });

    test("comes of a value that JSON cannot hold", async () => {
      const { line } = await (await start({ handler: () => ok({ size: 1n }) })).fail(500, "UNEXPECTED");
      expect(line.err.message).toContain("BigInt");
    });

    test("drops the headers of the body that was not sent, and keeps the others", async () => {
      const handler = ({ setHeader }) => {
        for (const name of [
          "content-type",
          "content-encoding",
          "content-disposition",
          "etag",
          "cache-control",
        ])
          setHeader(name, MARKER);
        setHeader("content-length", "3");
        setHeader("access-control-allow-origin", "*");
        return taken();
      };
      const { headers } = await (await start({ handler })).fail(409, "TAKEN");
      expect([headers.get("access-control-allow-origin"), headers.get("cache-control")]).toEqual([
        "*",
        "no-store",
      ]);
    });

    test("is answered although the logger throws, and both errors reach stderr", async () => {
      const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
      const full = raise(new Error("the disk is full"));
      const response = await fetch(
        (await start({ handler: () => taken() }, { logger: { info: full, error: full } })).thing,
      );
      expect([response.status, (await response.json()).code]).toEqual([409, "TAKEN"]);
      expect(stderr.mock.calls).toEqual([[expect.stringMatching(/TAKEN.*the disk is full/)]]);
    });

    test("can be translated, and a translation that throws loses neither error", async () => {
      const before = raise(new RangeError("over quota"));
      await (await start({ before }, { translate: (cause) => Busy(undefined, { cause }) })).fail(429, "BUSY");
      await (await start({ before }, { translate: () => undefined })).fail(500, "UNEXPECTED");
      const { line } = await (
        await start({ before }, { translate: raise(new Error("a bug")) })
      ).fail(500, "UNEXPECTED");
      expect(line.err.tree.map(({ message }) => message)).toEqual(
        expect.arrayContaining(["over quota", "a bug"]),
      );
    });
  });

  describe("an option", () => {
    const Login = defineError("LOGIN", { kind: "unauthenticated", message: "Log in." });

    test("translate is asked about what an op caught, and the Ops stay", async () => {
      const translate = (cause) => (cause instanceof RangeError ? Busy(undefined, { cause }) : undefined);
      const handler = op("http.get", () => op("repo.get", raise(new RangeError("over quota")))());
      const { line } = await (await start({ handler }, { translate })).fail(429, "BUSY");
      expect(line).toMatchObject({ level: 40, err: { ops: ["http.get", "repo.get"] } });
    });

    test("onFailure gets the logged error and the line's keys, once, and nothing for a success", async () => {
      const onFailure = vi.fn();
      const handler = ({ id }) => (id === "7" ? taken() : ok());
      const { fail, url } = await start({ handler }, { onFailure });
      await fetch(`${url}/things/8`);
      const { body } = await fail(409, "TAKEN");
      expect(onFailure.mock.calls).toMatchObject([
        [{ code: "TAKEN" }, { reqId: body.requestId, method: "GET", route: "/things/:id", status: 409 }],
      ]);
    });

    test("onFailure that throws is logged, and changes no answer", async () => {
      const { thing, lines } = await start(
        { handler: () => taken() },
        { onFailure: raise(new Error("no pager")) },
      );
      expect((await fetch(thing)).status).toBe(409);
      expect(lines.map(({ msg, level }) => [msg, level])).toEqual([
        ["request failed", 30],
        ["onFailure failed", 50],
      ]);
    });

    test("render gives another body, from the public form alone", async () => {
      const render = vi.fn(({ message }, { requestId }) => ({ message, requestId }));
      const { thing, lines } = await start({ handler: () => taken() }, { render, sendRecord: true });
      const response = await fetch(thing);
      expect([response.status, response.headers.get("content-type")]).toEqual([409, "application/json"]);
      expect(await response.json()).toEqual({
        message: "That is taken.",
        requestId: lines[0].reqId,
        record: lines[0].err,
      });
      expect(JSON.stringify(render.mock.calls)).not.toContain(MARKER);
    });

    test("render may add to the problem, or leave it", async () => {
      const render = ({ code, message }, problem) => (code === "TAKEN" ? { ...problem, message } : undefined);
      const { fail } = await start({ handler: () => taken() }, { render });
      expect((await fail(409, "TAKEN")).body.message).toBe("That is taken.");
      expect((await fail(404, "HTTP_404", {}, "/none")).body.message).toBeUndefined();
    });

    test.each([
      ["throws", raise(new Error(MARKER))],
      ["rejects", async () => raise(new Error(MARKER))()],
      ["gives a Response", () => Response.json({})],
      ["gives what JSON cannot hold", () => ({ size: 1n })],
    ])("render that %s is logged, and the problem is sent", async (_how, render) => {
      const { thing, lines } = await start({ handler: () => taken() }, { render });
      expect(await (await fetch(thing)).json()).toMatchObject({ status: 409, code: "TAKEN" });
      expect(lines.map(({ msg }) => msg)).toEqual(["request failed", "render failed"]);
    });

    test.each([
      ["Bearer", undefined, "Bearer"],
      ["Bearer", 'Bearer error="invalid_token"', 'Bearer error="invalid_token"'],
      [undefined, "Basic", "Basic"],
      [undefined, undefined, null],
    ])("with the challenge %j and the handler's %j, a 401 has %j", async (challenge, own, sent) => {
      const handler = ({ setHeader }) => (own && setHeader("WWW-Authenticate", own), err(Login()));
      const { fail } = await start({ handler }, { challenge });
      expect((await fail(401, "LOGIN")).headers.get("www-authenticate")).toBe(sent);
      expect((await fail(404, "HTTP_404", {}, "/none")).headers.has("www-authenticate")).toBe(false);
    });
  });

  test("a caller's own time limit is a 504 and a warning", async () => {
    const slow = pipeline("slow").step("wait", (_, { signal }) =>
      attempt(() => sleep(20_000, 0, { signal })),
    );
    const { fail } = await start({ handler: () => slow.run(undefined, { signal: AbortSignal.timeout(5) }) });
    expect((await fail(504, "CANCELED")).line.level).toBe(40);
  });

  describe("the request ID", () => {
    test("is the incoming one if that is short and plain", async () => {
      const { fail } = await start({ handler: () => taken() });
      const idFor = async (id) =>
        (await fail(409, "TAKEN", { headers: { "x-request-id": id } })).body.requestId;
      for (const id of ["r-17.a_B", "a".repeat(64)]) expect(await idFor(id)).toBe(id);
      for (const id of ["", "a".repeat(65), "a b", '"><script>', "é", "a,b", "%0a"])
        expect(await idFor(id)).toMatch(UUID);
    });

    test("that the handler read is the one in the answer and the log", async () => {
      const { fail } = await start({ handler: ({ context }) => err(Taken({ title: context.requestId })) });
      const { body } = await fail(409, "TAKEN");
      expect(body.fields.title).toBe(body.requestId);
    });

    test("can come from elsewhere", async () => {
      const idFrom = async (requestId) =>
        (await (await start({ handler: () => taken() }, { requestId })).fail(409, "TAKEN")).body.requestId;
      expect(await idFrom(() => "ours-1")).toBe("ours-1");
      expect(await idFrom(() => "not\nplain")).toMatch(UUID);
      expect(await idFrom(raise(new Error("a bug")))).toMatch(UUID);
    });
  });

  describe("the framework's own client errors", () => {
    const handler = op("http.echo", async ({ json }) => ok(await json()));

    test("broken JSON is INVALID, and is quoted nowhere", async () => {
      const { body, line } = await (await start({ handler })).fail(400, "INVALID", post(`{"a":${MARKER}`));
      expect(body.fields.issues).toEqual([{ path: [], message: "The body is not valid JSON." }]);
      expect(line.level).toBe(30);
      expect(JSON.stringify(line)).not.toContain(MARKER.slice(0, 6));
    });

    test("broken JSON stays 400 if translate throws, and the log has that bug", async () => {
      const { fail } = await start({ handler }, { translate: raise(new Error("a bug")) });
      const { line } = await fail(400, "INVALID", post("{"));
      expect(line.err.tree.map(({ message }) => message)).toContain("a bug");
    });

    test.each(["status", "statusCode"])("middleware's %s is kept, and a handler's is not", async (key) => {
      const thrown = Object.assign(new Error(MARKER), { [key]: 429 });
      const { fail } = await start({ before: raise(thrown) });
      expect((await fail(429, "HTTP_429")).line.level).toBe(40);
      await fail(500, "UNEXPECTED", {}, "/plain");
      await (await start({ handler: raise(thrown) })).fail(500, "UNEXPECTED");
    });

    test("the server's own broken JSON is not the client's fault", async () => {
      const { fail } = await start({ handler: async ({ json }) => ok([await json(), JSON.parse("{")]) });
      await fail(500, "UNEXPECTED", post("{}"));
    });

    test.each(["/things/7", "/plain"])("a body that is too large for %s is 413", async (path) => {
      const { line } = await (
        await start({ handler })
      ).fail(413, "HTTP_413", post(JSON.stringify("a".repeat(BODY_LIMIT))), path);
      expect(line.level).toBe(30);
    });

    test("a body that is far too large does not break the requests after it", async () => {
      const { fail, thing } = await start({ handler });
      await fail(413, "HTTP_413", post(" ".repeat(2 ** 20)));
      for (const n of [1, 2, 3]) expect(await (await fetch(thing, post(`[${n}]`))).json()).toEqual([n]);
    });

    test("an unknown route is 404", async () => {
      const { line } = await (await start({})).fail(404, "HTTP_404", {}, `/${MARKER}`);
      expect([line.level, line.route]).toEqual([30, undefined]);
    });
  });

  describe("a client that hangs up", () => {
    /** Starts a request, and hangs up once the handler runs. */
    async function hangUp(work, init = {}) {
      const client = new AbortController();
      const server = await start({
        handler: async (call) => (await call.json?.(), client.abort(), work(call.context)),
      });
      await expect(fetch(server.thing, { ...post("{}"), ...init, signal: client.signal })).rejects.toThrow(
        "aborted",
      );
      await vi.waitFor(() => expect(server.lines).toHaveLength(1), 5000);
      return server.lines[0];
    }
    const CANCELED = { level: 30, status: 499, err: { code: "CANCELED" } };

    test("aborts the handler's signal", async () => {
      const line = await hangUp((context) =>
        retry(() => err(Busy(undefined, { retryAfter: 20_000 })), context),
      );
      // The failed attempt rides along, and brings its level.
      expect(line).toMatchObject({ ...CANCELED, level: 40 });
    });

    test("is no server fault if the abort is thrown", async () => {
      const line = await hangUp(op("slow.wait", ({ signal }) => sleep(20_000, ok(), { signal })));
      expect(line).toMatchObject({ ...CANCELED, err: { ops: ["slow.wait"] } });
    });

    test("is no fault of the service that we were calling", async () => {
      const silent = await listen(createServer(() => {}));
      expect(await hangUp(({ signal }) => fromResponse(fetch(silent, { signal })))).toMatchObject(CANCELED);
    });

    test("does not hide a real fault", async () => {
      const line = await hangUp(({ signal }) => once(signal, "abort").then(raise(new Error("a bug"))));
      expect(line).toMatchObject({ level: 50, err: { code: "UNEXPECTED" } });
    });

    test("does not hide an error that the handler made of the abort", async () => {
      const Lost = defineError("LOST", { kind: "data_loss", message: "Half of it was written." });
      const line = await hangUp(({ signal }) =>
        attempt(() => sleep(20_000, 0, { signal }), { otherwise: (cause) => Lost(undefined, { cause }) }),
      );
      expect(line).toMatchObject({ level: 50, status: 500, err: { code: "LOST" } });
    });

    test("does not hide a cleanup that the abort made fail", async () => {
      const line = await hangUp(({ signal }) =>
        scope((s) => ok(s.defer(() => sleep(20_000, 0, { signal })))),
      );
      expect(line).toMatchObject({ level: 50, status: 500, err: { code: "UNEXPECTED" } });
    });

    test("does not hide a commit that the abort left unanswered", async () => {
      const line = await hangUp(({ signal }) =>
        transact((work) => work({}).then(() => sleep(20_000, 0, { signal })), ok),
      );
      expect(line).toMatchObject({ level: 50, status: 500, err: { fields: { commit: "unknown" } } });
    });

    test("has aborted a signal that is first read later", async () => {
      const client = new AbortController();
      let aborted;
      let closed;
      const handler = async ({ context }) => {
        client.abort();
        await closed;
        await sleep(1);
        aborted = context.signal.aborted;
        return ok();
      };
      const server = await build({ handler }, { logger: memoryLog().logger });
      server.once("connection", (socket) => (closed = once(socket, "close")));
      await expect(fetch(`${await listen(server)}/things/7`, { signal: client.signal })).rejects.toThrow();
      await vi.waitFor(() => expect(aborted).toBe(true), 5000);
    });

    test("in the middle of its upload is no server fault", async () => {
      const printed = vi.spyOn(console, "error");
      const { logger, lines } = memoryLog();
      const server = await build({ handler: async ({ json }) => ok(await json()) }, { logger });
      const upload = request(`${await listen(server)}/things/7`, post("", { "content-length": "100" }));
      upload.on("error", () => {}).write("{");
      await once(server, "request");
      await sleep(20);
      upload.destroy();
      await vi.waitFor(() => expect(lines).toMatchObject([{ level: 30 }]), 5000);
      expect(printed).not.toHaveBeenCalled();
    });

    test("is not one that sent its body and waits, or that got its answer", async () => {
      let signal;
      const handler = async ({ json, context }) => {
        ({ signal } = context);
        await json();
        await sleep(20);
        return ok(signal.aborted);
      };
      expect(await (await fetch((await start({ handler })).thing, post("{}"))).json()).toBe(false);
      await sleep(20);
      expect(signal.aborted).toBe(false);
    });
  });

  describe("after the headers are sent", () => {
    async function streaming(options) {
      // Hono's Node server prints the stream's error as well.
      vi.spyOn(console, "error").mockImplementation(() => {});
      const body = new PassThrough();
      body.write("first half");
      const server = await start({ respond: () => ({ status: 200, body }) }, options);
      const reader = (await fetch(server.thing)).body.getReader();
      await reader.read();
      return { ...server, body, reader };
    }

    test("a failure is logged once, the answer is cut off, and the server lives on", async () => {
      const { body, reader, lines, url } = await streaming();
      body.destroy(new Error("the cursor broke"));
      await expect(reader.read()).rejects.toThrow("terminated");
      expect(await (await fetch(`${url}/plain`)).text()).toBe("plain");
      expect(lines).toMatchObject([
        {
          level: 50,
          route: "/things/:id",
          reqId: expect.stringMatching(UUID),
          err: { message: expect.stringContaining("the cursor broke") },
        },
      ]);
    });

    test("a failure that passThrough claims cuts the answer off too", async () => {
      const { body, reader, url } = await streaming({ passThrough: () => true });
      body.destroy(new Error("the cursor broke"));
      await expect(reader.read()).rejects.toThrow("terminated");
      expect(await (await fetch(`${url}/plain`)).text()).toBe("plain");
    });

    test("a client that stops reading is no server fault", async () => {
      const { reader, lines, url } = await streaming();
      await reader.cancel();
      await sleep(50);
      expect(await (await fetch(`${url}/plain`)).text()).toBe("plain");
      expect(lines.filter(({ level }) => level > 30)).toEqual([]);
    });
  });

  describe("calling another service", () => {
    const calling = (url, ...rest) =>
      start({ handler: op("shop.buy", () => fromResponse(fetch(url), ...rest)) });

    test.each([
      [401, 502],
      [404, 502],
      [500, 502],
      [429, 503],
      [503, 503],
      [504, 504],
    ])("its %i is our %i, with none of its headers or text", async (theirs, ours) => {
      const headers = {
        "content-type": "application/problem+json",
        "retry-after": "7",
        "www-authenticate": MARKER,
        "set-cookie": MARKER,
        "x-request-id": MARKER,
      };
      const body = JSON.stringify({
        code: MARKER,
        kind: "not_found",
        detail: MARKER,
        fields: { a: MARKER },
        requestId: MARKER,
      });
      const other = await listen(createServer((_req, res) => res.writeHead(theirs, headers).end(body)));
      const answer = await (await calling(other, [Taken])).fail(ours, "UPSTREAM");
      expect(answer.headers.has("retry-after")).toBe(false);
      expect(answer.body.fields).toBeUndefined();
      expect(answer.line.err.fields).toEqual({ status: theirs });
    });

    test.each([
      [true, true, ["shop.buy", "repo.insert"]],
      [true, false, ["shop.buy"]],
      [undefined, true, ["shop.buy"]],
      ["false", true, ["shop.buy"]],
    ])("with sendRecord %j and acceptRecord %j the Ops are %j", async (sendRecord, acceptRecord, stack) => {
      const { thing } = await start({ handler: () => taken() }, { sendRecord });
      const listed = await (await calling(thing, [Taken], { acceptRecord })).fail(409, "TAKEN");
      expect([listed.line.err.ops, listed.body.fields]).toEqual([stack, { title: "Plan" }]);
      const unlisted = await (await calling(thing, [], { acceptRecord })).fail(502, "UPSTREAM");
      expect(unlisted.line.err.ops).toEqual(stack);
    });

    test("a service that sends its record passes on that of the one behind it", async () => {
      const inner = await start({ handler: () => taken() }, { sendRecord: true });
      const handler = op("pay.charge", () =>
        fromResponse(fetch(inner.thing), [Taken], { acceptRecord: true }),
      );
      const middle = await start({ handler }, { sendRecord: true });
      const { error } = await fromResponse(fetch(middle.thing), [Taken], { acceptRecord: true });
      expect(ops(error)).toEqual(["pay.charge", "repo.insert"]);
    });
  });

  test("a mistake in the set-up is refused at start-up", async () => {
    const app = { handler: () => ok() };
    await expect(build(app, {})).rejects.toThrow("logger must be a logger");
    await expect(build(app, { logger: console, translate: {} })).rejects.toThrow(
      "translate must be a function",
    );
    for (const name of ["passThrough", "onFailure", "render"])
      await expect(build(app, { logger: console, [name]: true })).rejects.toThrow(
        `${name} must be a function`,
      );
    for (const challenge of ["", "Bearer\r\nSet-Cookie: a=b", 1])
      await expect(build(app, { logger: console, challenge })).rejects.toThrow("challenge must be one line");
  });
});
