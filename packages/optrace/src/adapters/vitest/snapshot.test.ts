import { expect, test } from "vitest";
import { Busy } from "../../../test/errors.ts";
import { defineError, err, explainTree, join, secret, wrap } from "../../index.ts";
import { snapshotSerializer } from "./index.ts";

expect.addSnapshotSerializer(snapshotSerializer);

const Denied = defineError("DENIED", { kind: "permission_denied", message: "No.", stack: true });
const cause = new RangeError("login failed, password=hunter2");
const denied = wrap(Denied({ user: "u1", pin: secret(1234) }, { cause }), "auth.check");

test("an error is its redacted tree, with Ops and without frames", () => {
  expect(explainTree(denied)).toContain("snapshot.test.ts");
  expect(wrap(join(denied, Busy()), "all")).toMatchInlineSnapshot(`
    MULTIPLE (unavailable): Several errors occurred.
        at all
      member: DENIED (permission_denied): No.
          at auth.check
        fields: {"user":"u1","pin":"[redacted]"}
        cause: RangeError: login failed, password=[redacted]
      member: BUSY (unavailable): Try again later.
  `);
});

test("it is indented where it stands, and other errors are left alone", () => {
  expect([err(denied), new RangeError("plain")]).toMatchInlineSnapshot(`
    [
      Err {
        "error": DENIED (permission_denied): No.
            at auth.check
          fields: {"user":"u1","pin":"[redacted]"}
          cause: RangeError: login failed, password=[redacted],
      },
      [RangeError: plain],
    ]
  `);
});
