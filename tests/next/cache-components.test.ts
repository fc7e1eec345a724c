import { expect, onTestFinished, test } from "vitest";
import { startApp } from "./support/app.ts";

test(
  "with cacheComponents, a prerender that Next cuts short is no failure",
  { timeout: 900_000 },
  async () => {
    const app = await startApp("cached", (file) => file === "app/boundary.ts");
    onTestFinished(app.stop);
    expect(app.built).toMatch(/◐ \//);
    expect(app.built).not.toContain("UNEXPECTED");
    const ask = async (path) => (await fetch(app.url + path, { headers: { cookie: "user=u1" } })).text();
    expect(await ask("/")).toContain("<h1>u1</h1>");
    expect(await ask("/api")).toBe('"user=u1"');
  },
);
