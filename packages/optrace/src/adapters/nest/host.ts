// A request in Nest is one of Express or of Fastify, with Nest's HttpException on top.
import type { NextFunction, Request, Response } from "express";
import type { FastifyReply, FastifyRequest } from "fastify";
import { Invalid, type Issue } from "../../error/define/built-in.ts";
import { specOf, statusOf } from "../../error/layer.ts";
import { OpError } from "../../error/op-error.ts";
import { isPlain } from "../../report/check.ts";
import { hasMethod, read } from "../../safe-read.ts";
import type { HttpHost } from "../../wire/http/host.ts";
import type { NodeReply } from "../../wire/http/node-stream.ts";
import { brokenJson, type Refusal, refusal } from "../../wire/http/refusal.ts";
import { expressHost, expressReply } from "../express/host.ts";
import { fastifyHost, fastifyReply } from "../fastify/host.ts";

export interface HttpException extends Error {
  getStatus(): number;
  getResponse(): unknown;
}

/** By shape, so that nothing of Nest is imported. */
export const isException = (thrown: unknown): thrown is HttpException =>
  hasMethod(thrown, "getStatus") && hasMethod(thrown, "getResponse");

/** Nest's messages for an unknown route and for a parameter that cannot be decoded. */
const QUOTES_URL = /^(Cannot [A-Z-]+ \/|Failed to decode param|'.*' is not a valid url component)/s;
/** The messages of `JSON.parse` and of Fastify. Nest keeps nothing else of those errors. */
const BROKEN_JSON =
  /is not valid JSON|in JSON at position|after JSON at position|end of JSON input|^Body cannot be empty/;

/** A validating pipe gives a list of messages, or with `errorFormat: "grouped"` a list for each path. */
function issuesIn(body: unknown): Issue[] | undefined {
  const messages = read(body, "message");
  const groups = Array.isArray(messages) ? { "": messages } : isPlain(messages) ? messages : {};
  const issues = Object.entries(groups).flatMap(([path, list]) =>
    [list].flat().map((message: unknown) => ({ path: path ? path.split(".") : [], message })),
  );
  // Each message is text.
  return issues.length && issues.every(({ message }) => typeof message === "string")
    ? (issues as Issue[])
    : undefined;
}

/** Our error for an HttpException. `platform` recognises the errors of Express or Fastify, which Nest may have wrapped. */
function fromNest(thrown: unknown, platform: (thrown: unknown) => Refusal | undefined): Refusal | undefined {
  if (!isException(thrown)) return platform(thrown);
  const status = thrown.getStatus();
  const wrapped = platform(thrown.cause);
  if (wrapped && statusOf(wrapped.error) === status) return wrapped;
  const issues = (status === 400 || status === 422) && issuesIn(thrown.getResponse());
  if (issues)
    return { error: new OpError({ spec: { ...specOf(Invalid.code, Invalid), status }, fields: { issues } }) };
  if (status === 400 && BROKEN_JSON.test(thrown.message)) return brokenJson();
  return refusal(status, QUOTES_URL.test(thrown.message) ? undefined : thrown);
}

/** The body that Nest's own filter would send. */
function bodyOf(exception: HttpException): unknown {
  const body = exception.getResponse();
  return typeof body === "object" ? body : { statusCode: exception.getStatus(), message: body };
}

/** The responses whose controller failed. A status on that error is another service's. */
export const failedInController: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export const nestReply = (response: unknown): NodeReply =>
  read(response, "raw") ? fastifyReply(response as FastifyReply) : expressReply(response as Response);

/** `sendException` answers as Nest's own filter would. After our filter, Nest has no other to go on to. */
const onPlatform = (
  platform: HttpHost<void>,
  response: unknown,
  sendException: (exception: HttpException) => void,
): HttpHost<void> => ({
  ...platform,
  recognise: (thrown) =>
    fromNest(thrown, (other) =>
      // To the platform, Nest's guards and controllers are one handler. An `http-errors` error counts in either.
      platform.recognise?.(
        other,
        failedInController.has(response as object) && read(other, "expose") === undefined,
      ),
    ),
  ownThrowIn: (value) => (isException(value) && value.getStatus() < 400 ? value : undefined),
  rethrow: (thrown, inHandler) =>
    isException(thrown) ? sendException(thrown) : platform.rethrow(thrown, inHandler),
});

/** The host for the arguments of a request, which are the platform's own. */
export function nestHost([request, response, next]: readonly unknown[]): HttpHost<void> {
  if (read(response, "raw")) {
    const reply = response as FastifyReply;
    const fastify = fastifyHost(request as FastifyRequest, reply);
    return onPlatform(
      fastify,
      response,
      (exception) => void reply.code(exception.getStatus()).send(bodyOf(exception)),
    );
  }
  // Middleware on Fastify gets Node's own request and response, which are all that the Express host needs.
  const express = expressHost(request as Request, response as Response, next as NextFunction);
  return onPlatform(express, response, (exception) =>
    express.send({
      status: exception.getStatus(),
      headers: [["content-type", "application/json"]],
      body: JSON.stringify(bodyOf(exception)),
    }),
  );
}
