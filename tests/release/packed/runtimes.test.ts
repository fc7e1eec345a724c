import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { Project } from "../support/project.ts";
import { exitOf } from "../support/run.ts";
import { library } from "../support/repo.ts";
import { launchers } from "../support/tools.ts";

const expected = {
  error: [
    true,
    true,
    "vault.create: repo.insert: TAKEN: In use.",
    { code: "TAKEN", kind: "already_exists", message: "In use.", fields: { title: "Plan" } },
  ],
  thrown: "UNEXPECTED",
  events: ["closed", "undone"],
  pipeline: ["order.save", "repo.insert"],
  traverse: [2, 4, 6],
  timeout: "TIMED_OUT",
  record: [true, ["vault.create", "repo.insert"], false],
  http: [409, "application/problem+json", "TAKEN"],
  refused: ["UNEXPECTED", "unavailable", true],
};

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

async function closedUrl() {
  const server = createServer();
  const url = await listen(server);
  await once(server.close(), "close");
  return url;
}

let project;
beforeAll(async () => {
  project = new Project({ optrace: "*", neverthrow: "*" });
  await project.unpack(inject("tarballs").library);
  project.link("neverthrow", join(library, "node_modules/neverthrow"));
  project.copy("smoke.mjs");
});
afterAll(() => project?.remove());

test.each(launchers)("the smoke test passes on %s", async (_name, file, args, version) => {
  const runtime = join(inject("tools"), file);
  expect(await project.run(runtime, "--version")).toMatch(version);
  project.write(
    "main.mjs",
    `import { smoke } from "./smoke.mjs";
     console.log(JSON.stringify(await smoke("${await closedUrl()}")));`,
  );
  expect(JSON.parse(await project.run(runtime, ...args, "main.mjs"))).toEqual(expected);

  project.copy("explore.mjs");
  expect(await project.run(runtime, ...args, "explore.mjs")).toBe("4\n");

  project.copy("uncaught.mjs");
  for (const way of ["throw", "reject", "async"]) {
    const { status, stderr } = await exitOf(project.path, runtime, ...args, "uncaught.mjs", way);
    expect([way, status, stderr]).toEqual([
      way,
      1,
      expect.stringMatching(/at repo\.insert\s+at vault\.create/),
    ]);
    expect(stderr).not.toContain("hunter2");
  }
});

test("the smoke test passes in Chromium", async () => {
  // For the browser platform, a `node:` import fails the build.
  const { outputFiles } = await build({
    entryPoints: [join(project.path, "smoke.mjs")],
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "app",
    write: false,
  });
  const server = createServer((_request, response) => response.end("<!doctype html>"));
  onTestFinished(() => server.close());
  const executablePath = (await project.run("which", "chromium")).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  await page.goto(await listen(server));
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await page.evaluate((url) => globalThis.app.smoke(url), await closedUrl())).toEqual(expected);
});
