import axiosClient from "axios";
import gotClient from "got";
import { GraphQLClient } from "graphql-request";
import kyClient from "ky";
import superagentClient from "superagent";
import { MARKER, type Scenario } from "../support/sample.ts";
import { answered, type Caller, NO_ANSWER } from "./mock.ts";

const PATH = `/v1/users?email=${MARKER}@a.test&key=${MARKER}`;
const headers = { authorization: `Bearer ${MARKER}` };
const json = { card: MARKER };

export const axios: Caller = ({ url, timeout, signal }) =>
  axiosClient.post(url + PATH, json, { headers, timeout, signal, proxy: false });

export const got: Caller = ({ url, timeout, signal }) =>
  gotClient.post(url + PATH, { headers, json, signal, timeout: { request: timeout }, retry: { limit: 0 } });

export const ky: Caller = ({ url, timeout, signal }) =>
  kyClient.post(url + PATH, { headers, json, timeout, signal, retry: 0 });

export const superagent: Caller = ({ url, timeout, signal }) => {
  const request = superagentClient
    .post(url + PATH)
    .set(headers)
    .timeout(timeout)
    .send(json);
  signal?.addEventListener("abort", () => void request.abort());
  return request;
};

export const graphqlRequest: Caller = ({ url, timeout, signal = AbortSignal.timeout(timeout) }) =>
  new GraphQLClient(url, { headers }).request({
    document: "mutation Invite($to: String!, $pin: Int!) { invite(to: $to, pin: $pin) }",
    variables: { to: `a"b ${MARKER}`, pin: 1 },
    signal,
  });

const status = (code: number, kind: Scenario<Caller>["kind"]): Scenario<Caller> =>
  answered(`${code}`, kind, new RegExp(`"status":${code}`), {
    status: code,
    headers: { "set-cookie": MARKER },
  });

export const HTTP: Scenario<Caller>[] = [
  status(400, "invalid_argument"),
  status(401, "unauthenticated"),
  status(404, "not_found"),
  status(429, "resource_exhausted"),
  status(500, "internal"),
  status(503, "unavailable"),
  status(504, "deadline_exceeded"),
  ...NO_ANSWER,
];

/** For the clients that read the body of a failure. */
export const PROBLEM: Scenario<Caller> = answered(
  "another service's problem",
  "permission_denied",
  /(?=.*https:\/\/example.test\/out-of-credit)(?=.*You do not have enough credit)/,
  {
    status: 403,
    headers: { "content-type": "application/problem+json" },
    body: {
      type: "https://example.test/out-of-credit",
      title: "You do not have enough credit.",
      detail: MARKER,
    },
  },
);

const graphqlError = (code: string, kind: Scenario<Caller>["kind"]): Scenario<Caller> =>
  answered(code, kind, /Not possible/, {
    status: 200,
    body: { data: { viewer: MARKER }, errors: [{ message: "Not possible", extensions: { code } }] },
  });

export const GRAPHQL: Scenario<Caller>[] = [
  graphqlError("UNAUTHENTICATED", "unauthenticated"),
  graphqlError("FORBIDDEN", "permission_denied"),
  graphqlError("BAD_USER_INPUT", "invalid_argument"),
];
