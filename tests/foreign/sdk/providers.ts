import Anthropic from "@anthropic-ai/sdk";
import { request } from "@octokit/request";
import OpenAI from "openai";
import Stripe from "stripe";
import { MARKER, type Scenario } from "../support/sample.ts";
import { ABORT, answered, type Caller, NO_ANSWER, REQUEST_ID } from "./mock.ts";

type Kind = Scenario<Caller>["kind"];

export const stripe: Caller = ({ url, timeout }) =>
  new Stripe(MARKER, {
    host: "127.0.0.1",
    port: new URL(url).port,
    protocol: "http",
    maxNetworkRetries: 0,
    telemetry: false,
    timeout,
  }).customers.create({ email: MARKER });

const messages = [{ role: "user" as const, content: MARKER }];

export const openai: Caller = ({ url, timeout, signal }) =>
  new OpenAI({ baseURL: url, apiKey: MARKER, maxRetries: 0, timeout }).chat.completions.create(
    { model: "m", messages },
    { signal },
  );

export const anthropic: Caller = ({ url, timeout, signal }) =>
  new Anthropic({ baseURL: url, apiKey: MARKER, authToken: null, maxRetries: 0, timeout }).messages.create(
    { model: "m", max_tokens: 1, messages },
    { signal },
  );

export const octokit: Caller = ({ url, timeout, signal = AbortSignal.timeout(timeout) }) =>
  request("POST /repos/a/b/issues", {
    baseUrl: url,
    title: MARKER,
    headers: { authorization: `token ${MARKER}` },
    request: { signal },
  });

/** A provider's refusals. The record must hold the reason, the status and the request's ID. */
const refusalsOf =
  (idHeader: string, bodyOf: (error: object) => object) =>
  (
    status: number,
    kind: Kind,
    error: { message: string; type?: string; code?: string },
    headers?: object,
  ): Scenario<Caller> =>
    answered(
      `${status} ${error.message}`,
      kind,
      new RegExp(`(?=.*${error.message})(?=.*"status":${status})(?=.*${REQUEST_ID})`),
      {
        status,
        headers: { [idHeader]: REQUEST_ID, "set-cookie": MARKER, ...headers },
        body: bodyOf(error),
      },
    );

const fromStripe = refusalsOf("request-id", (error) => ({ error }));
const invalid = "invalid_request_error";
export const STRIPE: Scenario<Caller>[] = [
  fromStripe(402, "failed_precondition", {
    type: "card_error",
    code: "card_declined",
    message: "Your card was declined",
  }),
  fromStripe(402, "invalid_argument", {
    type: "card_error",
    code: "incorrect_number",
    message: "Your card number is incorrect",
  }),
  fromStripe(400, "invalid_argument", {
    type: invalid,
    code: "parameter_missing",
    message: "Missing required param",
  }),
  fromStripe(400, "already_exists", {
    type: invalid,
    code: "resource_already_exists",
    message: "Product already exists",
  }),
  fromStripe(404, "not_found", { type: invalid, code: "resource_missing", message: "No such customer" }),
  fromStripe(401, "unauthenticated", { type: invalid, message: "Invalid API Key provided" }),
  fromStripe(403, "permission_denied", { type: invalid, message: "The key lacks a permission" }),
  fromStripe(409, "aborted", {
    type: invalid,
    code: "idempotency_key_in_use",
    message: "Another request is in progress",
  }),
  fromStripe(429, "resource_exhausted", { type: invalid, code: "rate_limit", message: "Too many requests" }),
  fromStripe(429, "aborted", {
    type: invalid,
    code: "lock_timeout",
    message: "Another process is using the object",
  }),
  fromStripe(500, "internal", { type: "api_error", message: "An unknown error occurred" }),
  ...NO_ANSWER,
];

const fromOpenai = refusalsOf("x-request-id", (error) => ({ error }));
export const OPENAI: Scenario<Caller>[] = [
  fromOpenai(400, "invalid_argument", {
    type: invalid,
    code: "context_length_exceeded",
    message: "Too many tokens",
  }),
  fromOpenai(401, "unauthenticated", {
    type: invalid,
    code: "invalid_api_key",
    message: "Incorrect API key provided",
  }),
  fromOpenai(404, "not_found", {
    type: invalid,
    code: "model_not_found",
    message: "The model does not exist",
  }),
  fromOpenai(429, "resource_exhausted", {
    type: "tokens",
    code: "rate_limit_exceeded",
    message: "Rate limit reached",
  }),
  fromOpenai(429, "resource_exhausted", {
    type: "insufficient_quota",
    code: "insufficient_quota",
    message: "You exceeded your current quota",
  }),
  fromOpenai(500, "internal", { type: "server_error", message: "The server had an error" }),
  fromOpenai(503, "unavailable", { type: "server_error", message: "The engine is overloaded" }),
  ...NO_ANSWER,
  ABORT,
];

const fromAnthropic = refusalsOf("request-id", (error) => ({ type: "error", error }));
export const ANTHROPIC: Scenario<Caller>[] = [
  fromAnthropic(400, "invalid_argument", { type: invalid, message: "max_tokens: must be positive" }),
  fromAnthropic(401, "unauthenticated", { type: "authentication_error", message: "invalid x-api-key" }),
  fromAnthropic(403, "permission_denied", { type: "permission_error", message: "Not allowed" }),
  fromAnthropic(413, "invalid_argument", {
    type: "request_too_large",
    message: "Request exceeds the maximum size",
  }),
  fromAnthropic(429, "resource_exhausted", { type: "rate_limit_error", message: "Rate limited" }),
  fromAnthropic(500, "internal", { type: "api_error", message: "Internal server error" }),
  fromAnthropic(529, "unavailable", { type: "overloaded_error", message: "Overloaded" }),
  ...NO_ANSWER,
  ABORT,
];

const fromGithub = refusalsOf("x-github-request-id", (error) => error);
export const OCTOKIT: Scenario<Caller>[] = [
  fromGithub(401, "unauthenticated", { message: "Bad credentials" }),
  fromGithub(
    403,
    "permission_denied",
    { message: "Resource not accessible by integration" },
    { "x-ratelimit-remaining": "4999" },
  ),
  fromGithub(
    403,
    "resource_exhausted",
    { message: "API rate limit exceeded" },
    { "x-ratelimit-remaining": "0" },
  ),
  fromGithub(
    403,
    "resource_exhausted",
    { message: "You have exceeded a secondary rate limit" },
    { "retry-after": "2" },
  ),
  fromGithub(404, "not_found", { message: "Not Found" }),
  fromGithub(422, "invalid_argument", { message: "Validation Failed" }),
  fromGithub(502, "unavailable", { message: "Server Error" }),
  ...NO_ANSWER,
  ABORT,
];
