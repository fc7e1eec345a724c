import { closeSync, openSync, readSync } from "node:fs";

/** The first bytes of a file. */
export function headOf(path: string, length = 16_384): Buffer {
  const head = Buffer.allocUnsafe(length);
  const file = openSync(path, "r");
  try {
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
