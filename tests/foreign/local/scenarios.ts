// Libraries that fail without a server.
import { type } from "arktype";
import { bulkhead, circuitBreaker, ConsecutiveBreaker, handleAll, timeout, TimeoutStrategy } from "cockatiel";
import { Effect } from "effect";
import { execa } from "execa";
import Joi from "joi";
import jwt from "jsonwebtoken";
import CircuitBreaker from "opossum";
import * as v from "valibot";
import * as yup from "yup";
import * as zod3 from "zod3";
import { closedPort, ignore, MARKER, type Scenario } from "../support/sample.ts";

type Local = Scenario<void>;
const local = (title: string, kind: Local["kind"], says: RegExp, run: () => unknown): Local => ({
  title,
  kind,
  says,
  run: async () => run(),
});

const never = () => new Promise(ignore);
const refused = async () => fetch(`http://127.0.0.1:${await closedPort()}`);
const shell = (script: string, options?: object) => execa("sh", ["-c", script, MARKER], options);

async function withBreaker(
  options: object,
  use: (breaker: CircuitBreaker) => Promise<unknown>,
): Promise<void> {
  const breaker = new CircuitBreaker(never, { timeout: false, ...options });
  await use(breaker).finally(() => breaker.shutdown());
}

const VALUE = { age: `a"b ${MARKER}` };

export const LOCAL: Record<string, Local[]> = {
  execa: [
    local("an exit code", undefined, /exit code 3: sh/, () => shell('echo "$0" >&2; exit 3')),
    local("a timeout", "deadline_exceeded", /timed out after 20 milliseconds: sh/, () =>
      shell("exec sleep 60", { timeout: 20 }),
    ),
    local("a signal", undefined, /killed with SIGTERM \(Termination\): sh/, () => shell("kill $$")),
    local("an abort", "canceled", /was canceled: sh/, () =>
      shell("exec sleep 60", { cancelSignal: abortedSoon() }),
    ),
    local("too much output", undefined, /larger than 2 characters: sh/, () =>
      shell('echo "$0"', { maxBuffer: 2 }),
    ),
    local("a program that is not installed", "not_found", /ENOENT/, () =>
      execa("optrace-no-such-program", [MARKER]),
    ),
  ],
  opossum: [
    local("open", "unavailable", /Breaker is open/, () =>
      withBreaker({}, (breaker) => (breaker.open(), breaker.fire())),
    ),
    local("a timeout", "deadline_exceeded", /Timed out/, () =>
      withBreaker({ timeout: 1 }, (breaker) => breaker.fire()),
    ),
    local("at capacity", "resource_exhausted", /Semaphore locked/, () =>
      withBreaker({ capacity: 1 }, (breaker) => Promise.all([breaker.fire(), breaker.fire()])),
    ),
  ],
  cockatiel: [
    local("open", "unavailable", /circuit breaker is open/, async () => {
      const breaker = circuitBreaker(handleAll, {
        halfOpenAfter: 600_000,
        breaker: new ConsecutiveBreaker(1),
      });
      await breaker.execute(refused).catch(() => breaker.execute(refused));
    }),
    local("isolated", "unavailable", /circuit breaker is open/, () => {
      const breaker = circuitBreaker(handleAll, {
        halfOpenAfter: 600_000,
        breaker: new ConsecutiveBreaker(1),
      });
      breaker.isolate();
      return breaker.execute(refused);
    }),
    local("a timeout", "deadline_exceeded", /timed out/, () =>
      timeout(1, TimeoutStrategy.Aggressive).execute(never),
    ),
    local("at capacity", "resource_exhausted", /capacity exceeded/, () => {
      const limit = bulkhead(1);
      return Promise.all([limit.execute(never), limit.execute(never)]);
    }),
  ],
  Effect: [
    local("a failure", "unavailable", /ECONNREFUSED/, () => Effect.runPromise(Effect.tryPromise(refused))),
    local("a defect", "unavailable", /ECONNREFUSED/, () => Effect.runPromise(Effect.promise(refused))),
    local("a timeout", "deadline_exceeded", /TimeoutException/, () =>
      Effect.runPromise(Effect.timeout(Effect.never, 1)),
    ),
    local("an interruption", "canceled", /FiberFailure/, () =>
      Effect.runPromise(Effect.never, { signal: abortedSoon() }),
    ),
    local("a failed finalizer as well", "unavailable", /(?=.*ECONNREFUSED)(?=.*could not close)/, () =>
      Effect.runPromise(Effect.ensuring(Effect.promise(refused), Effect.die(new Error("could not close")))),
    ),
  ],
  validators: [
    local("zod 3's enum", "invalid_argument", /Invalid enum value/, () =>
      zod3.object({ age: zod3.enum(["a"]) }).parse(VALUE),
    ),
    local("valibot", "invalid_argument", /Expected number/, () =>
      v.parse(v.object({ age: v.number() }), VALUE),
    ),
    local("arktype", "invalid_argument", /age must be/, () => type({ age: "'a' | 'b'" }).assert(VALUE)),
    local("yup", "invalid_argument", /age must be a `number`/, () =>
      yup.object({ age: yup.number() }).validate(VALUE),
    ),
    local("Joi", "invalid_argument", /fails to match/, () =>
      Joi.object({ age: Joi.string().pattern(/^\d+$/) }).validateAsync(VALUE),
    ),
  ],
  jsonwebtoken: [
    local("expired", "unauthenticated", /jwt expired/, () =>
      jwt.verify(jwt.sign({}, MARKER, { expiresIn: -1 }), MARKER),
    ),
    local("another key", "unauthenticated", /invalid signature/, () =>
      jwt.verify(jwt.sign({}, "other"), MARKER),
    ),
  ],
};

function abortedSoon(): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  return controller.signal;
}
