// Nothing makes an old error any more, so the edge needs no `translate`.
import type { RequestHandler } from "express";
import { boundary } from "../../src/adapters/express/index.ts";
import { memoryLog } from "../log.ts";
import { SignIn } from "./1-define.ts";

export const signedIn: RequestHandler = (req, _res, next) => next(req.get("X-User") ? undefined : SignIn());

export const edge = boundary({ logger: memoryLog().logger });
