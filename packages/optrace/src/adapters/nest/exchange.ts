// A request in Nest is one of Express or of Fastify, with Nest's exceptions on top.
import type { NextFunction, Request, Response } from "express";
import type { FastifyReply, FastifyRequest } from "fastify";
import { read } from "../../safe-read.ts";
import type { BoundaryOptions } from "../../wire/http/options.ts";
import type { Refusal } from "../../wire/http/refusal.ts";
import { ExpressExchange } from "../express/exchange.ts";
import { FastifyExchange } from "../fastify/exchange.ts";
import { bodyOf, fromNest, isException } from "./refusal.ts";

const redirectIn = (value: unknown): unknown =>
  isException(value) && value.getStatus() < 400 ? value : undefined;

class OnExpress extends ExpressExchange {
  protected override recognise(thrown: unknown): Refusal | undefined {
    return fromNest(thrown, (other) => super.recognise(other, false));
  }

  protected override ownThrowIn(value: unknown): unknown {
    return redirectIn(value);
  }

  /** After a filter, Nest has no other to go on to. */
  protected override pass(thrown: unknown): void {
    if (!isException(thrown)) return super.pass(thrown);
    this.send(
      {
        status: thrown.getStatus(),
        headers: { "content-type": "application/json" },
        body: JSON.stringify(bodyOf(thrown)),
      },
      [],
    );
  }
}

class OnFastify extends FastifyExchange {
  protected override recognise(thrown: unknown): Refusal | undefined {
    return fromNest(thrown, (other) => super.recognise(other, false));
  }

  protected override ownThrowIn(value: unknown): unknown {
    return redirectIn(value);
  }

  protected override pass(thrown: unknown): void {
    if (isException(thrown)) this.reply.code(thrown.getStatus()).send(bodyOf(thrown));
    else super.pass(thrown);
  }
}

/** Middleware on Fastify is given Node's own request and response, of which an Express exchange needs no more. */
export function exchangeOf(
  options: BoundaryOptions<never>,
  [request, response, next]: readonly unknown[],
): OnExpress | OnFastify {
  // The arguments are the platform's own, and so is the request that the options' `requestId` takes.
  return read(response, "raw")
    ? new OnFastify(
        options as BoundaryOptions<FastifyRequest>,
        request as FastifyRequest,
        response as FastifyReply,
      )
    : new OnExpress(
        options as BoundaryOptions<Request>,
        request as Request,
        response as Response,
        next as NextFunction,
      );
}
