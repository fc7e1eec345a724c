import { setTimeout as sleep } from "node:timers/promises";
import { defineError, err, ok, op } from "optrace";

export const OutOfStock = defineError("OUT_OF_STOCK", {
  kind: "failed_precondition",
  message: "Not enough of an item is in stock.",
  expose: ["sku"],
}).withFields<{ sku: string }>();

export const Undeliverable = defineError("UNDELIVERABLE", {
  kind: "failed_precondition",
  message: "We do not deliver to that country.",
});

export interface Line {
  sku: string;
  quantity: number;
}

/** Stock in memory. Each reservation takes a moment, as it would over a network. */
export class Warehouse {
  readonly stock: Map<string, number>;
  /** The most reservations that were ever under way at once. */
  busiest = 0;
  /** The orders that are on their way. */
  readonly shipped = new Set<string>();
  readonly #held = new Map<string, Line[]>();
  #busy = 0;

  constructor(stock: Record<string, number>) {
    this.stock = new Map(Object.entries(stock));
  }

  readonly reserve = op("warehouse.reserve", async (orderId: string, line: Line) => {
    this.busiest = Math.max(this.busiest, ++this.#busy);
    await sleep(5);
    this.#busy--;
    const left = (this.stock.get(line.sku) ?? 0) - line.quantity;
    if (left < 0) return err(OutOfStock({ sku: line.sku }));
    this.stock.set(line.sku, left);
    this.#held.set(orderId, [...(this.#held.get(orderId) ?? []), line]);
    return ok();
  });

  /** Puts back whatever the order holds, and calls off its shipment. */
  release(orderId: string): void {
    this.shipped.delete(orderId);
    for (const { sku, quantity } of this.#held.get(orderId) ?? [])
      this.stock.set(sku, this.stock.get(sku)! + quantity);
    this.#held.delete(orderId);
  }

  readonly ship = op("warehouse.ship", (orderId: string, country: string) => {
    if (country === "AQ") return err(Undeliverable());
    // The order keeps its hold: if this answer is lost, the checkout fails and must be able to release it.
    this.shipped.add(orderId);
    return ok();
  });
}
