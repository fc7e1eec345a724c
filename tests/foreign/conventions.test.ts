// Libraries that no exact rule names, and failures of the named ones that only a convention recognises.
import Anthropic from "@anthropic-ai/sdk";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { PostgrestClient } from "@supabase/postgrest-js";
import { generateText, streamText } from "ai";
import { jwtVerify, SignJWT } from "jose";
import nodemailer from "nodemailer";
import OpenAI from "openai";
import { attempt, classify, defineError, explain, fromRecord, isRetryable, must, toRecord } from "optrace";
import { Resend } from "resend";
import { describe, expect, test } from "vitest";
import { FIFTH } from "./fixtures/unnamed/fifth.js";
import { FIRST } from "./fixtures/unnamed/first.js";
import { FOURTH } from "./fixtures/unnamed/fourth.js";
import { answers, connectionFailures, HOST, overHttp, overTcp } from "./fixtures/unnamed/listeners.js";
import { SECOND } from "./fixtures/unnamed/second.js";
import { SIXTH } from "./fixtures/unnamed/sixth.js";
import { THIRD } from "./fixtures/unnamed/third.js";
import { closedPort, failure } from "./support/sample.ts";

/** Temporary failures that are not retried. docs/project/measurements/classification.md explains each. */
const NOT_RECOGNISED = [
  "meilisearch: a proxy's 502",
  "mailgun.js: a body that is cut short",
  "simple-oauth2: a body that is cut short",
  "simple-oauth2: a proxy's 502",
  "pusher: a silent server",
  "@influxdata/influxdb-client: a body that is cut short",
  "rhea-promise: a released message",
  "rhea-promise: a link that the broker detaches",
  "@clerk/backend: a body that is cut short",
  "imap: NO [INUSE] Mailbox in use",
  "nsqjs: E_PUB_FAILED PUB failed exiting",
  "@workos-inc/node: a proxy's 502",
  "memcache-client: SERVER_ERROR out of memory storing object",
];

describe.each(Object.entries({ ...FIRST, ...SECOND, ...THIRD, ...FOURTH, ...FIFTH, ...SIXTH }))(
  "%s",
  (library, scenarios) => {
    test.each(scenarios)("%s is temporary: %s", async (title, isTemporary, run) => {
      const error = await failure(run);
      const expected = isTemporary && !NOT_RECOGNISED.includes(`${library}: ${title}`);
      expect(isRetryable(error), explain(error)).toBe(expected);
    });
  },
);

/** The Kind of what `run` throws, which must survive a record. */
async function kindOf(run) {
  const error = await failure(run);
  expect(classify(must(fromRecord(toRecord(error))).cause), "revived").toBe(classify(error));
  return classify(error);
}

describe("nodemailer", () => {
  const send = (port, greetingTimeout) =>
    nodemailer
      .createTransport({ host: HOST, port, name: "test", greetingTimeout })
      .sendMail({ from: "a@example.test", to: "b@example.test" });
  const refusesRecipient = (reply) =>
    overTcp((socket) => {
      socket.write("220 Ready\r\n");
      socket.on("data", (line) => socket.write(`${line.includes("RCPT") ? reply : "250 OK"}\r\n`));
    }, send);

  test.each(connectionFailures(send, "220 Ready\r\n"))("%s is retried", async (_title, _is, run) => {
    expect(isRetryable(await failure(run))).toBe(true);
  });

  test.each([
    ["450 Greylisted", "unavailable"],
    ["450 4.1.8 Sender address rejected: Domain not found", "unavailable"],
    ["452 4.2.2 Mailbox full", "resource_exhausted"],
    ["503 Bad sequence of commands", "internal"],
    ["530 5.7.0 Authentication required", "unauthenticated"],
    ["550 5.1.1 Try again later", "failed_precondition"],
  ])("the reply %s is %s", async (reply, kind) => expect(await kindOf(refusesRecipient(reply))).toBe(kind));

  test("a busy greeting is unavailable", async () => {
    expect(await kindOf(overTcp((socket) => socket.end("421 4.3.0 Busy\r\n"), send))).toBe("unavailable");
  });
});

test("jose's refusals are unauthenticated, and a bad key is not", async () => {
  const key = Buffer.alloc(32, 1);
  const sign = (expiry) =>
    new SignJWT({}).setProtectedHeader({ alg: "HS256" }).setExpirationTime(expiry).sign(key);
  const [expired, valid] = [await sign(1), await sign("1h")];
  const refusals = [
    () => jwtVerify(expired, key),
    () => jwtVerify(valid, Buffer.alloc(32, 2)),
    () => jwtVerify(valid, key, { audience: "other" }),
    () => jwtVerify(valid, key, { algorithms: ["RS256"] }),
    () => jwtVerify("nonsense", key),
  ];
  for (const refusal of refusals) expect(await kindOf(refusal)).toBe("unauthenticated");
  expect(await kindOf(() => jwtVerify(valid, "a text"))).toBeUndefined();
});

test.each(["", "Connection: close\r\n"])(
  "fetch's body that is cut short, with %j, is unavailable",
  async (header) => {
    const reply = `HTTP/1.1 200 OK\r\n${header}Content-Length: 99\r\n\r\n{"a":`;
    const read = async (port) => (await fetch(`http://${HOST}:${port}`)).json();
    expect(await kindOf(overTcp((socket) => socket.once("data", () => socket.end(reply)), read))).toBe(
      "unavailable",
    );
  },
);

describe("language models", () => {
  const optionsFor = (port) => ({ baseURL: `http://${HOST}:${port}`, apiKey: "dummy", maxRetries: 0 });
  const modelAt = (port) => createOpenAICompatible({ name: "mock", ...optionsFor(port) })("m");
  const ask = { model: "m", max_tokens: 1, messages: [], stream: true };
  const streams = {
    OpenAI: (port) => new OpenAI(optionsFor(port)).chat.completions.create(ask),
    Anthropic: (port) => new Anthropic({ ...optionsFor(port), authToken: null }).messages.create(ask),
    "the AI SDK": (port) =>
      streamText({ model: modelAt(port), prompt: "a", maxRetries: 0, onError() {} }).fullStream,
  };

  describe.each(Object.entries(streams))("an event in a stream of %s", (_name, open) => {
    test.each([
      ["overloaded_error", "unavailable"],
      ["service_unavailable_error", "unavailable"],
      ["rate_limit_error", "resource_exhausted"],
      ["invalid_request_error", "invalid_argument"],
    ])("with the type %s is %s", async (type, kind) => {
      const event = `event: error\ndata: ${JSON.stringify({ type: "error", error: { type, message: "No." } })}\n\n`;
      const run = overHttp(
        (_request, response) => response.writeHead(200, { "content-type": "text/event-stream" }).end(event),
        async (port) => {
          for await (const part of await open(port)) if (part.type === "error") throw part.error;
        },
      );
      expect(await kindOf(run)).toBe(kind);
    });
  });

  test.each([
    ["insufficient_quota", 0, false],
    ["insufficient_quota", 1, false],
    ["rate_limit_exceeded", 0, true],
  ])(
    "through the AI SDK, %s with %i retries of its own is retryable: %s",
    async (code, maxRetries, expected) => {
      const call = (port) => generateText({ model: modelAt(port), prompt: "a", maxRetries });
      const error = await failure(answers(429, { error: { message: "No.", type: "requests", code } }, call));
      expect(isRetryable(error)).toBe(expected);
      expect(isRetryable(must(fromRecord(toRecord(error))))).toBe(expected);
    },
  );
});

describe("an SDK that returns { data, error }", () => {
  const orThrow = ({ data, error }) => (error ? Promise.reject(error) : data);
  const insert = (port) => new PostgrestClient(`http://${HOST}:${port}`).from("t").insert({}).then(orThrow);
  const send = (port) =>
    new Resend("re_dummy", { baseUrl: `http://${HOST}:${port}` }).emails
      .send({ from: "a@example.test", to: "b@example.test", subject: "s", text: "t" })
      .then(orThrow);
  const refusal = (code, details = null) => ({ code, details, hint: null, message: "No." });

  test("is translated by attempt, with the recipe", async () => {
    const Taken = defineError("TAKEN", { kind: "already_exists", message: "Taken." });
    const result = await attempt(answers(409, refusal("23505"), insert), { already_exists: () => Taken() });
    expect(result.error.code).toBe("TAKEN");
  });

  test.each([
    [409, refusal("23503"), "failed_precondition"],
    [406, refusal("PGRST116", "The result contains 0 rows"), "not_found"],
    [401, refusal("PGRST301"), "unauthenticated"],
    [504, refusal("PGRST003"), "deadline_exceeded"],
    [400, refusal("PGRST204"), "internal"],
  ])("Supabase's %i %j is %s", async (status, body, kind) => {
    expect(await kindOf(answers(status, body, insert))).toBe(kind);
  });

  test("several rows for single() are not a missing row", async () => {
    const error = await failure(answers(406, refusal("PGRST116", "The result contains 2 rows"), insert));
    expect(classify(error)).toBe("internal");
  });

  test.each([
    [429, "rate_limit_exceeded", true],
    [429, "daily_quota_exceeded", false],
    [422, "missing_required_field", false],
  ])("Resend's %i %s is retryable: %s", async (statusCode, name, expected) => {
    expect(isRetryable(await failure(answers(statusCode, { statusCode, name, message: "No." }, send)))).toBe(
      expected,
    );
  });

  test.each([insert, send])("a server that is down is unavailable: case %#", async (call) => {
    expect(await kindOf(async () => call(await closedPort()))).toBe("unavailable");
  });
});
