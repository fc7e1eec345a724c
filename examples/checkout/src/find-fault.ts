// `explore` on a small order with one mistake in it, and on the same order without.
import assert from "node:assert/strict";
import { ok, op, pipeline } from "optrace";
import { explore } from "optrace/testing";

async function placeOrder(refundsLostCharges: boolean): Promise<void> {
  const charges = new Set<string>();
  const charge = op("bank.charge", async (id: string) => ok(void charges.add(id)));
  const refund = (id: string): boolean => charges.delete(id);
  const ship = op("post.ship", async () => ok());

  const result = await pipeline<string>("order")
    .check("pay", charge, { undo: refund, undoFailed: refundsLostCharges ? refund : undefined })
    .check("send", ship)
    .run("o-17");
  assert.equal(charges.size, result.isOk() ? 1 : 0, "charged for a failed order");
}

console.log("\nexplore fails each call of an order in turn. Its charge has an undo, but no undoFailed:\n");
await explore(() => placeOrder(false)).catch((error: Error) => console.log(error.message));
console.log("\nWith undoFailed:\n");
console.log((await explore(() => placeOrder(true))).summary);
