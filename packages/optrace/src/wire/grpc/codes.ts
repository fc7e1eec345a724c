import type { status } from "@grpc/grpc-js";
import { layerOf } from "../../error/layer.ts";
import { grpcCodeOf, kindOfGrpcCode } from "../../foreign/grpc-codes.ts";
import type { Kind } from "../../kind.ts";

/** The gRPC status code of an error's Kind. Whatever is no OpError is `INTERNAL`. */
export const statusOf = (error: unknown): status =>
  grpcCodeOf(layerOf(error)?.origin.spec.kind ?? "internal");

/** The Kind of a gRPC status code; undefined for `OK` and for a number that is no status. */
export const kindOfStatus = (code: number): Kind | undefined => kindOfGrpcCode(code);
