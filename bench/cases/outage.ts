import { type ErrorRecord, joinAll, toRecord, wrap } from "optrace";
import pino from "pino";
import { type Case, variant } from "../case.ts";
import { driverError } from "../outage/driver.ts";

const { errWithCause } = pino.stdSerializers;

/** Every form must hold the driver's own code and stack. */
const tellsWhy = (line: string): boolean => /"code":"(?:\d\d\w{3}|ECONN).*driverError/.test(line);
const pinoTellsWhy = (line: string): boolean => /driverError.*"code":"(?:\d\d\w{3}|ECONN)/.test(line);

export const logDriver = {
  title: "One driver error under two Ops, made and written as a JSON line",
  variants: {
    optrace: variant(
      () => JSON.stringify(toRecord(wrap(wrap(driverError(), "orders.insert"), "orders.place"))),
      (line) => tellsWhy(line) && (JSON.parse(line) as ErrorRecord).ops.length === 2,
    ),
    "pino errWithCause": variant(() => {
      const cause = new Error("orders.insert", { cause: driverError() });
      return JSON.stringify(errWithCause(new Error("orders.place", { cause })));
    }, pinoTellsWhy),
  },
  floors: { "pino errWithCause": 0.6 },
} satisfies Case;

const thousand = (): Error[] => Array.from({ length: 1000 }, driverError);

export const logJoin = {
  title: "A join of 1,000 driver errors, made and written as a JSON line",
  variants: {
    optrace: variant(() => JSON.stringify(toRecord(wrap(joinAll(thousand()), "orders.import"))), tellsWhy),
    "pino errWithCause": variant(
      () => JSON.stringify(errWithCause(new AggregateError(thousand(), "orders.import"))),
      pinoTellsWhy,
    ),
  },
  floors: { "pino errWithCause": 1 },
} satisfies Case;
