// Our list of Next's signals against Next's own.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineError, err, join, wrap } from "optrace";
import { boundary } from "optrace/next";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const inNext = (path) => require(`next/dist/${path}`);
const { unstable_rethrow } = inNext("client/components/unstable-rethrow");
const { load } = boundary({ logger: { error() {} } });

function thrownBy(fn) {
  try {
    fn();
  } catch (thrown) {
    return thrown;
  }
}
const withDigest = (digest) => Object.assign(new Error(), { digest });
const passed = (value) =>
  load(err(wrap(value, "page.load"))).then(
    () => undefined,
    (thrown) => thrown,
  );

const SIGNALS = {
  isNextRouterError: [
    thrownBy(() => inNext("client/components/redirect").redirect("/a;b")),
    thrownBy(inNext("client/components/not-found").notFound),
  ],
  isBailoutToCSRError: [new (inNext("shared/lib/lazy-dynamic/bailout-to-csr").BailoutToCSRError)("why")],
  isDynamicServerError: [new (inNext("client/components/hooks-server-context").DynamicServerError)("why")],
  isHangingPromiseRejectionError: [withDigest("HANGING_PROMISE_REJECTION")],
  isPrerenderInterruptedError: [withDigest("NEXT_PRERENDER_INTERRUPTED")],
};

test("unstable_rethrow asks nothing that is not sampled here", () => {
  const source = readFileSync(require.resolve("next/dist/client/components/unstable-rethrow"), "utf8");
  expect([...new Set(source.match(/(?<=\.)is[A-Z]\w+(?=\)\()/g))].sort()).toEqual(
    Object.keys(SIGNALS).sort(),
  );
});

test.each(Object.entries(SIGNALS))(
  "%s passes as in unstable_rethrow, also as a cause",
  async (_name, signals) => {
    for (const signal of signals)
      for (const value of [signal, new Error("wrapped", { cause: signal })]) {
        expect(signal).toBeInstanceOf(Error);
        expect(thrownBy(() => unstable_rethrow(value))).toBe(signal);
        expect(await passed(value)).toBe(signal);
      }
  },
);

test("a signal under an error with a code passes, and a failure beside it is still logged", async () => {
  const Failed = defineError("FAILED", { kind: "internal", message: "It failed." });
  const [signal] = SIGNALS.isNextRouterError;
  const lines = [];
  const { load } = boundary({ logger: { error: ({ err }) => lines.push(err.message) } });
  await expect(load(err(Failed(undefined, { cause: signal })))).rejects.toBe(signal);
  await expect(load(err(Failed(undefined, { cause: join(signal, new Error("a bug")) })))).rejects.toBe(
    signal,
  );
  expect(lines).toEqual([expect.stringContaining("a bug")]);
});

test("a page that must be static still fails the build", async () => {
  const bailout = new (inNext("client/components/static-generation-bailout").StaticGenBailoutError)();
  expect(await passed(bailout)).toBe(bailout);
});

test.each(["1234567", "NEXT_REDIRECTED", 7])("an error with the digest %j is a failure", async (digest) => {
  expect(await passed(withDigest(digest))).toBeUndefined();
});
