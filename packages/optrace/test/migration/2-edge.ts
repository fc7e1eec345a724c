import { boundary } from "../../src/adapters/express/index.ts";
import { attemptSync, type OpError } from "../../src/index.ts";
import { memoryLog } from "../log.ts";
import { adopt } from "./1-define.ts";

function translate(thrown: unknown): OpError | undefined {
  const result = attemptSync(
    () => {
      throw thrown;
    },
    undefined,
    { adopt },
  );
  return result.isErr() && result.error.code !== "UNEXPECTED" ? result.error : undefined;
}

export const edge = boundary({ logger: memoryLog().logger, translate });
