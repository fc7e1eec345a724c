// Builds the packages in one process. The library comes first, since the command bundles it.
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

for (const name of ["optrace", "cli", "eslint-plugin"]) {
  process.chdir(fileURLToPath(new URL(`../packages/${name}`, import.meta.url)));
  await build({ logLevel: "error" });
}
