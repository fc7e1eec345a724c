// Errors of the JavaScript runtime: aborts, the codes of fs, net and dns, and a `fetch` that got no answer.
import type { Kind } from "../../kind.ts";
import { read } from "../../safe-read.ts";
import { type KindPatterns, lookUp, type Rule } from "./rule.ts";

const SYSTEM_CODES: KindPatterns = {
  not_found: /^(ENOENT|ENOTDIR)$/,
  already_exists: /^EEXIST$/,
  permission_denied: /^(EACCES|EPERM)$/,
  resource_exhausted: /^(ENOSPC|EMFILE|ENFILE)$/,
  unavailable:
    /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL|EAI_AGAIN|ENOTFOUND|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH))$/,
  deadline_exceeded: /^(E(SOCKET)?TIMEDOUT|ETIMEOUT|UND_ERR_\w+_TIMEOUT|ERR_SOCKET_CONNECTION_TIMEOUT)$/,
};

export const kindOfSystemCode = (code: unknown): Kind | undefined => lookUp(code, SYSTEM_CODES);

/** For `connect`, these codes are about a Unix socket, not about a file that the caller asked for. */
const CONNECT_CODES: KindPatterns = {
  unavailable: /^(ENOENT|ENOTDIR|EAGAIN)$/,
  internal: /^(EACCES|EPERM)$/,
};

export const system: Rule = ({ error, name, message, code, errno, syscall }) => {
  // Node's own APIs wrap the signal's reason in an AbortError.
  if (name === "AbortError")
    return read(read(error, "cause"), "name") === "TimeoutError" ? "deadline_exceeded" : "canceled";
  // The AWS SDK gives this name to a broken connection too.
  if (name === "TimeoutError" || code === "TimeoutError")
    return lookUp(code, SYSTEM_CODES) === "unavailable" ? "unavailable" : "deadline_exceeded";
  // axios and superagent report their own timeouts under a socket's code. A socket's error keeps its name in axios.
  if (
    code === "ECONNABORTED" &&
    (read(error, "name") === "AxiosError" || errno === "ETIME" || errno === "ETIMEDOUT")
  )
    return "deadline_exceeded";
  // Prisma keeps the code and the message, but not the `syscall`.
  const isConnect = syscall === "connect" || /\bconnect E[A-Z]+ /.test(message);
  return (isConnect ? lookUp(code, CONNECT_CODES) : undefined) ?? lookUp(code, SYSTEM_CODES);
};

/** A TypeError in Chromium, Firefox, Safari and React Native. Sentry adds the host in brackets. */
const BROWSER_MESSAGES: KindPatterns = {
  unavailable:
    /^(Failed to fetch( dynamically imported module: .*)?|network error|NetworkError when attempting to fetch resource\.|Load failed|Network request failed|The Internet connection appears to be offline\.|The network connection was lost\.|Could not connect to the server\.|A server with the specified hostname could not be found\.)( \([\w.:-]+\))?$/,
  deadline_exceeded: /^(Network request timed out|The request timed out\.)$/,
};

const DENO_MESSAGES: KindPatterns = {
  unavailable:
    /^(error sending request .*: (tcp connect error|connection closed before message completed)|Connection reset by peer \(os error \d+\)$)/,
};

const BUN_CODES: KindPatterns = { unavailable: /^(ConnectionRefused|ConnectionClosed|FailedToOpenSocket)$/ };

/** A request that got no answer, where the runtime or the client gives no system code. */
export const fetchFailure: Rule = ({ name, message, code }) => {
  // superagent reports an abort this way.
  if (code === "ABORTED" && message === "Aborted") return "canceled";
  return (
    (name === "TypeError" ? lookUp(message, BROWSER_MESSAGES) : undefined) ??
    lookUp(message, DENO_MESSAGES) ??
    lookUp(code, BUN_CODES)
  );
};
