import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const printLength = 1024;

/** An open file, read as it grows. It stays the same file when it is renamed or removed. */
export class Tail {
  readonly name: string;
  /** The file's device and inode. */
  readonly identity: string;
  offset = 0;
  /** The start of what has been read, by which a rewritten file and a copy are known. */
  print: Buffer = Buffer.alloc(0);
  readonly #file: number;

  constructor(name: string) {
    this.name = name;
    this.#file = openSync(name, "r");
    const { dev, ino } = fstatSync(this.#file, { bigint: true });
    this.identity = ino ? `${dev}:${ino}` : name;
  }

  /** Whether the file starts with these bytes. */
  startsWith(bytes: Buffer): boolean {
    return this.bytesAt(0, bytes.length).equals(bytes);
  }

  /** Whether it was cut back since the last read, even if it has grown past that point again. */
  get wasTruncated(): boolean {
    return fstatSync(this.#file).size < this.offset || !this.startsWith(this.print);
  }

  /** The next bytes, at most `most`. */
  read(most: number): Buffer {
    const bytes = this.bytesAt(
      this.offset,
      Math.min(most, Math.max(0, fstatSync(this.#file).size - this.offset)),
    );
    if (this.print.length === this.offset && this.offset < printLength)
      this.print = Buffer.concat([this.print, bytes.subarray(0, printLength - this.offset)]);
    this.offset += bytes.length;
    return bytes;
  }

  bytesAt(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.#file, bytes, 0, length, offset));
  }

  close(): void {
    closeSync(this.#file);
  }
}
