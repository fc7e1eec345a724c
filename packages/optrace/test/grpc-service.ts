// A real server and client on loopback, for a service whose messages are JSON.
import { promisify } from "node:util";
import {
  type Client as AnyClient,
  credentials,
  makeGenericClientConstructor,
  type MethodDefinition,
  Server,
  ServerCredentials,
  type ServiceError,
  type UntypedServiceImplementation,
} from "@grpc/grpc-js";
import { onTestFinished } from "vitest";
import { type Boundary, boundary, type BoundaryOptions } from "../src/adapters/grpc/index.ts";

const serialize = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
const deserialize = (bytes: Buffer): unknown => JSON.parse(bytes.toString());
const method = (
  name: string,
  requestStream: boolean,
  responseStream: boolean,
): MethodDefinition<unknown, unknown> => ({
  path: `/test.Vault/${name}`,
  requestStream,
  responseStream,
  requestSerialize: serialize,
  requestDeserialize: deserialize,
  responseSerialize: serialize,
  responseDeserialize: deserialize,
});
const VAULT = {
  get: method("Get", false, false),
  upload: method("Upload", true, false),
  list: method("List", false, true),
  chat: method("Chat", true, true),
};
const Client = makeGenericClientConstructor(VAULT, "Vault");

/** Serves what `implement` makes of a boundary. `lines` fills with what is logged. */
export async function serve(
  implement: (parts: Boundary) => UntypedServiceImplementation,
  options: Partial<BoundaryOptions<unknown>> = {},
): Promise<{ client: AnyClient; server: Server; lines: object[] }> {
  const lines: object[] = [];
  const log = (level: string) => (line: object, msg: string) => lines.push({ level, msg, ...line });
  const logger = { info: log("info"), warn: log("warn"), error: log("error") };
  const server = new Server();
  server.addService(VAULT, implement(boundary({ logger, ...options })));
  const port = await promisify(server.bindAsync.bind(server))(
    "127.0.0.1:0",
    ServerCredentials.createInsecure(),
  );
  const client = new Client(`127.0.0.1:${port}`, credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0,
  });
  onTestFinished(() => (client.close(), server.forceShutdown()));
  return { client, server, lines };
}

/** The ServiceError of a unary call, as a client without optrace gets it. */
export const rawFailure = (
  client: { get(...args: unknown[]): unknown },
  ...args: unknown[]
): Promise<ServiceError> => new Promise((resolve) => client.get({}, ...args, resolve));

/** All that a client can read of a ServiceError. */
export const wire = ({ details, metadata }: ServiceError): string =>
  [details, ...Object.entries(metadata.getMap())].join("\n");
