// A request that got no answer, where the runtime or the client gives no system's code.
import { type Kinds, lookUp, type Rule } from "./rule.ts";

/** A TypeError in Chromium, Firefox, Safari and React Native. Sentry adds the host in brackets. */
const BROWSERS: Kinds = {
  unavailable:
    /^(Failed to fetch( dynamically imported module: .*)?|network error|NetworkError when attempting to fetch resource\.|Load failed|Network request failed|The Internet connection appears to be offline\.|The network connection was lost\.|Could not connect to the server\.|A server with the specified hostname could not be found\.)( \([\w.:-]+\))?$/,
  deadline_exceeded: /^(Network request timed out|The request timed out\.)$/,
};

/** Deno and Cloudflare Workers. */
const RUNTIMES: Kinds = {
  unavailable:
    /^(error sending request .*: (tcp connect error|connection closed before message completed)|Connection reset by peer \(os error \d+\)$|Network connection lost\.$)/,
};

/** Bun's. */
const CODES: Kinds = { unavailable: /^(ConnectionRefused|ConnectionClosed|FailedToOpenSocket)$/ };

export const fetchFailure: Rule = ({ name, message, facts: { code } }) => {
  if (name === "AxiosError" && code === "ERR_NETWORK") return "unavailable";
  // superagent's.
  if (code === "ABORTED" && message === "Aborted") return "canceled";
  return (
    (name === "TypeError" ? lookUp(message, BROWSERS) : undefined) ??
    lookUp(message, RUNTIMES) ??
    lookUp(code, CODES)
  );
};
