// An HTTP server on loopback that gives one answer, in the words of a provider's API.
import { createServer, type RequestListener } from "node:http";
import { closedPort, type Scenario, serving } from "../support/sample.ts";

export interface Call {
  readonly url: string;
  readonly signal?: AbortSignal;
  /** In ms. */
  readonly timeout: number;
}

/** Makes one request, with no retry, to `url` and nowhere else. */
export type Caller = (call: Call) => PromiseLike<unknown>;

export interface Answer {
  readonly status: number;
  readonly headers?: Record<string, string>;
  readonly body?: unknown;
}

export const REQUEST_ID = "req-7f3a";

function against(listener: RequestListener, caller: Caller, call?: Partial<Call>): Promise<unknown> {
  return serving(createServer(listener), (port: number) =>
    caller({ url: `http://127.0.0.1:${port}`, timeout: 60_000, ...call }),
  );
}

export const answering = ({ status, headers, body = {} }: Answer, caller: Caller): Promise<unknown> =>
  against((request, response) => {
    request.resume().on("end", () => {
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(typeof body === "string" ? body : JSON.stringify(body));
    });
  }, caller);

export const answered = (
  title: string,
  kind: Scenario<Caller>["kind"],
  says: RegExp,
  answer: Answer,
): Scenario<Caller> => ({
  title,
  kind,
  says,
  run: (caller) => answering(answer, caller),
});

/** What goes wrong with any client before there is an answer. */
export const NO_ANSWER: Scenario<Caller>[] = [
  {
    title: "a server that is down",
    kind: "unavailable",
    says: /ECONNREFUSED/,
    run: async (caller) => caller({ url: `http://127.0.0.1:${await closedPort()}`, timeout: 60_000 }),
  },
  {
    title: "a server that hangs up",
    kind: "unavailable",
    says: /ECONNRESET|UND_ERR_SOCKET|EPIPE/,
    run: (caller) => against((request) => request.socket.destroy(), caller),
  },
  {
    title: "a timeout",
    kind: "deadline_exceeded",
    says: /time(d )?out/i,
    run: (caller) => against(() => {}, caller, { timeout: 50 }),
  },
];

export const ABORT: Scenario<Caller> = {
  title: "an abort",
  kind: "canceled",
  says: /abort|cancel/i,
  run(caller) {
    const controller = new AbortController();
    return against(() => controller.abort(), caller, { signal: controller.signal });
  },
};
