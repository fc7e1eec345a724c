// Aborts, and the codes of Node's fs, net and dns, and of undici under fetch.
import { read } from "../../safe-read.ts";
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const CODES: Kinds = {
  not_found: /^(ENOENT|ENOTDIR)$/,
  already_exists: /^EEXIST$/,
  permission_denied: /^(EACCES|EPERM)$/,
  resource_exhausted: /^(ENOSPC|EMFILE|ENFILE)$/,
  unavailable:
    /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL|EAI_AGAIN|ENOTFOUND|UND_ERR_SOCKET)$/,
  deadline_exceeded: /^(E(SOCKET)?TIMEDOUT|ETIMEOUT|UND_ERR_\w+_TIMEOUT|ERR_SOCKET_CONNECTION_TIMEOUT)$/,
};

/** What cannot be connected to is no missing or forbidden file of the caller's. */
const OF_A_SOCKET: Kinds = { unavailable: /^(ENOENT|ENOTDIR|EAGAIN)$/, internal: /^(EACCES|EPERM)$/ };

export const system: Rule = ({ error, name, message, facts: { code, errno, syscall } }) => {
  // Node's own APIs wrap the signal's reason in an AbortError.
  if (name === "AbortError")
    return read(read(error, "cause"), "name") === "TimeoutError" ? "deadline_exceeded" : "canceled";
  // The AWS SDK gives this name to a broken connection too.
  if (name === "TimeoutError")
    return lookUp(code, CODES) === "unavailable" ? "unavailable" : "deadline_exceeded";
  // axios and superagent report their own timeouts under a socket's code. A socket's error keeps its name in axios.
  if (
    code === "ECONNABORTED" &&
    (read(error, "name") === "AxiosError" || errno === "ETIME" || errno === "ETIMEDOUT")
  )
    return "deadline_exceeded";
  // Prisma keeps the code and the words, but not the `syscall`.
  const isConnect = syscall === "connect" || /\bconnect E[A-Z]+ /.test(message);
  return (isConnect ? lookUp(code, OF_A_SOCKET) : undefined) ?? lookUp(code, CODES);
};
