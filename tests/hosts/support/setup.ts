import { join } from "node:path";
import { writeProject } from "../../support/documented.ts";

export default function setup(): void {
  const suite = join(import.meta.dirname, "..");
  writeProject(join(suite, "generated"), join(suite, "fixtures"), (file) => !file.startsWith("app/"));
}
