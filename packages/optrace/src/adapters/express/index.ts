import type { NextFunction, Request, Response } from "express";
import { checkRoute, type Known, type RequestContext } from "../../boundary/options.ts";
import type { ServedRequest } from "../../boundary/request.ts";
import { checkBody } from "../../boundary/success.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { OkOf } from "../../result/types.ts";
import {
  type BoundaryOptions,
  checkHttpOptions,
  type HttpOptions,
  httpRequest,
  streamRequest,
} from "../../wire/http/host.ts";
import { onPipeError } from "../../wire/http/node-host.ts";
import { isStreamed, openNodeStream } from "../../wire/http/node-stream.ts";
import { noRoute } from "../../wire/http/refusal.ts";
import type { StreamRequest } from "../../wire/http/stream.ts";
import { boundaryHandlers, expressHost, expressReply } from "./host.ts";

export type { BoundaryOptions };

/** What a handler is given beside the request. */
export interface HandlerContext extends RequestContext {
  /** For `locals` and headers. */
  readonly res: Response;
}

/** What `boundary` returns. */
export interface Boundary {
  /**
   * An Express handler from one that returns a Result. An Err or a throw is logged and answered as a problem.
   * `respond` sends the value; without it that is JSON, 204 for no value, or a streamed body for a stream or a Response.
   */
  readonly handle: <R extends Checked<R>, Req = Request>(
    this: Advised<R>,
    handler: (req: Known<Req, Request>, context: HandlerContext) => R,
    respond?: (value: OkOf<R>, res: Response) => unknown,
  ) => (req: Req, res: Response) => void;
  /** As `handle`, for a Result inside a plain handler, whose `req` has the types that Express infers from the route. */
  readonly answer: <R extends Checked<R>>(
    this: Advised<R>,
    res: Response,
    result: R,
    respond?: (value: OkOf<R>, res: Response) => unknown,
  ) => void;
  /** For `app.use`, after the routes. */
  readonly notFound: (req: Request, res: Response) => void;
  /** For `app.use`, last: answers what middleware and plain handlers throw or pass to `next`. */
  readonly onError: (thrown: unknown, req: Request, res: Response, next: NextFunction) => void;
}

type Handler = (req: Request, context: HandlerContext) => unknown;
type Respond = (value: unknown, res: Response) => unknown;

function sendValue(value: unknown, res: Response, request: () => StreamRequest): Promise<void> | undefined {
  const refused = checkBody(value, () => res.headersSent);
  if (refused || res.headersSent) return refused;
  if (isStreamed(value))
    return openNodeStream(value, request(), expressReply(res)).then(
      (body) => void (body?.pipe(res) ?? res.end()),
    );
  if (value === undefined) res.status(204).end();
  else res.json(value);
  return undefined;
}

/**
 * Where an Express 4 or 5 app's failures end: each is logged once and answered with a safe RFC 9457 body.
 *
 * @example
 * import express from "express";
 *
 * const { answer, notFound, onError } = boundary({ logger: console });
 * const app = express();
 * app.get("/health", (_req, res) => answer(res, ok({ up: true })));
 * app.use(notFound, onError);
 */
export function boundary(options: HttpOptions<Request>): Boundary {
  checkHttpOptions(options);
  const served = (req: Request, res: Response, next?: NextFunction): ServedRequest<Request, void> =>
    httpRequest(options, req, () => expressHost(req, res, next));
  function serve(res: Response, handler: Handler, respond?: Respond, next?: NextFunction): void {
    const context = Object.assign(served(res.req, res, next), { res });
    onPipeError(res, (thrown) => context.fail(thrown, true));
    void context.serve(handler, (value) =>
      respond ? (respond(value, res) as void) : sendValue(value, res, () => streamRequest(options, context)),
    );
  }
  return {
    // The casts are sound: the route decides the request's type, and `respond` gets the handler's own value.
    handle: (handler, respond) => {
      checkRoute(handler, respond);
      const route = (_req: unknown, res: Response, next?: NextFunction): void =>
        serve(res, handler as Handler, respond as Respond, next);
      boundaryHandlers.add(route);
      return route;
    },
    answer: (res, result, respond) => serve(res, () => result, respond as Respond),
    notFound: (req, res) => served(req, res).fail(noRoute()),
    onError: (thrown, req, res, next) => served(req, res, next).fail(thrown),
  };
}
