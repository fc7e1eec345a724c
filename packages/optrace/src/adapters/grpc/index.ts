export type { RequestOptions as BoundaryOptions } from "../../boundary/options.ts";
export { type Boundary, boundary, type HandlerContext } from "./boundary.ts";
export { kindOfStatus, statusOf } from "../../wire/grpc/codes.ts";
export { fromCall, type FromCallOptions } from "../../wire/grpc/from-call.ts";
export { fromStatus, type FromStatusOptions } from "../../wire/grpc/from-status.ts";
export { type StatusOptions, toStatus } from "../../wire/grpc/to-status.ts";
