import { layerOf } from "./layer.ts";

/** The HTTP status of an error: its definition's, or else its Kind's. Whatever is no OpError is 500. */
export const statusOf = (error: unknown): number => layerOf(error)?.origin.spec.status ?? 500;
