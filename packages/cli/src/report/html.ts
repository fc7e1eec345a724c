import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { ReportData } from "./data.ts";
import { style } from "./style.ts";

/**
 * The page. Text from the logs is only in the JSON block, where `<` is escaped, and the script puts it into
 * text nodes. The content security policy allows that one script and no request at all.
 */
export function html(data: ReportData): string {
  const bundle = readFileSync(createRequire(import.meta.url).resolve("#page"), "utf8");
  const script = bundle.replace(/<(?=\/script|!--)/gi, "\\x3C");
  const hash = createHash("sha256").update(script).digest("base64");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>Error report</title>
<style>${style}</style>
<main>
  <header><div><h1>Error report</h1><p id="source"></p></div><dl id="figures"></dl></header>
  <noscript>This page needs JavaScript.</noscript>
  <section>
    <h2>Failures, worst first</h2>
    <p id="triage-note"></p>
    <ol id="triage"></ol>
  </section>
  <section>
    <h2>Op stacks</h2>
    <ol id="ladder"></ol>
    <p id="icicle-note"></p>
    <nav id="trail" aria-label="Zoom"></nav>
    <div id="icicle" role="img" aria-label="Icicle chart of Op stacks"></div>
  </section>
  <section>
    <h2>Errors over time, by Kind</h2>
    <p id="timeline-note"></p>
    <div id="timeline" role="img" aria-label="Bar chart of errors over time"></div>
  </section>
  <section>
    <h2>Top codes</h2>
    <p id="codes-note"></p>
    <div id="codes"></div>
  </section>
</main>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</html>
`;
}
