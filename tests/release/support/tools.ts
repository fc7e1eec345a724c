// What the packed library is tried on. Each is an npm package, installed under its key.

export const compilers = {
  "typescript-5.4": "npm:typescript@5.4.5",
  "typescript-5.9": "npm:typescript@5.9.3",
  "typescript-6.0": "npm:typescript@6.0.3",
  "typescript-7.1": "npm:typescript@7.1.2",
};

export const runtimes = {
  // The oldest that `engines` allows.
  "node-20": "npm:node@20.19.0",
  "node-24": "npm:node@24.21.0",
  bun: "1.5.0",
  deno: "2.9.6",
};

/** Each runtime's name, its file among the tools, its arguments, and what `--version` must print. */
export const launchers: [name: string, file: string, args: string[], version: RegExp][] = [
  ["Node 20", "node-20/bin/node", [], /^v20\./],
  ["Node 24", "node-24/bin/node", [], /^v24\./],
  ["Bun", "bun/bin/bun.exe", ["--no-install"], /^1\./],
  // With no other permission: the library must not need one.
  ["Deno", "deno/deno", ["run", "--allow-net=127.0.0.1"], /^deno 2\./],
];
