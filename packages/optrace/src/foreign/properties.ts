// Reads a foreign error's properties under one set of names, wherever its library keeps them.
import { isObject, read, readWith, type Unknowns } from "../safe-read.ts";
import { responsePropertiesOf } from "./response.ts";

type Scalar = string | number | undefined;

type Name =
  | ("name" | "class" | "message" | "type" | "severity" | "signal" | "exitCode")
  | ("code" | "errorCode" | "errcode" | "errno" | "originalCode" | "sqlState")
  | ("syscall" | "path" | "address" | "port" | "constraint" | "table" | "column")
  | ("status" | "requestId" | "retryAfterMs" | "title");

/** All that rules and reports know of a foreign error. A name here is not logged unless `LOGGED_PROPERTIES` has it too. */
export interface Properties extends Readonly<Record<Name, Scalar>> {
  /** The error itself, for a nested value. An error restored from a record has only what was logged. */
  readonly error: unknown;
}

const scalar = (value: unknown): Scalar =>
  typeof value === "string" || typeof value === "number" ? value : undefined;

/** The name of the error's class, for the many libraries that leave `name` as `Error`. */
function classNameOf(error: Unknowns): string | undefined {
  // Supabase returns PostgREST's error as a plain object, which always has these two keys.
  if (!error.name && error.hint !== undefined && error.details !== undefined) return "PostgrestError";
  const name = error.name === "Error" && read(error.constructor, "name");
  const isOfError = typeof name === "string" && /^\w{1,60}(?:Error|Exception)$/.test(name);
  return isOfError && name !== error.type ? name : undefined;
}

/** mysql2 and Prisma also keep the database's own message, which does not have the statement and its values in it. */
function messageOf({ message, sqlMessage, originalCode, originalMessage }: Unknowns): Scalar {
  const isPart = typeof sqlMessage === "string" && sqlMessage && `${scalar(message)}`.includes(sqlMessage);
  const original = scalar(originalCode) === undefined ? undefined : scalar(originalMessage);
  return original ?? scalar(isPart ? sqlMessage : message);
}

function readProperties(error: Unknowns): Properties {
  const response = responsePropertiesOf(error);
  return {
    error,
    name: scalar(error.name),
    class: classNameOf(error) ?? scalar(error.class),
    message: messageOf(error),
    type: scalar(response.type) ?? scalar(error.type),
    severity: scalar(error.severity),
    signal: scalar(error.signal),
    exitCode: scalar(error.exitCode),
    code: scalar(error.code ?? response.code),
    // Mail clients keep the number of the server's reply in `responseCode`.
    errorCode: scalar(error.errorCode ?? error.responseCode),
    errcode: scalar(error.errcode),
    errno: scalar(error.errno),
    originalCode: scalar(error.originalCode),
    sqlState: scalar(error.sqlState),
    syscall: scalar(error.syscall),
    path: scalar(error.path),
    address: scalar(error.address),
    port: scalar(error.port),
    // postgres.js has its own names for these three.
    constraint: scalar(error.constraint_name) ?? scalar(error.constraint),
    table: scalar(error.table_name) ?? scalar(error.table),
    column: scalar(error.column_name) ?? scalar(error.column),
    status: response.status ?? scalar(error.status),
    requestId: response.requestId ?? scalar(error.requestId),
    retryAfterMs: response.retryAfterMs ?? scalar(error.retryAfterMs),
    // An error's own `title` may be a user's text. Only the title of an HTTP problem is taken.
    title: scalar(response.title),
  };
}

/** The properties of any thrown value. One that is not a string or a number is undefined. Never throws. */
export const propertiesOf = (error: unknown): Properties =>
  readWith(isObject(error) ? error : {}, readProperties);

export type PropertyReader = typeof propertiesOf;

/** As `propertiesOf`, for one report or one decision, in which each error is read once. */
export function readingOnce(): PropertyReader {
  let known: Map<unknown, Properties> | undefined;
  return (error) => {
    let properties = (known ??= new Map<unknown, Properties>()).get(error);
    if (!properties) known.set(error, (properties = propertiesOf(error)));
    return properties;
  };
}
