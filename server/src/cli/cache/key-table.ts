import fs from "node:fs";
import path from "node:path";

export const KEY_BYTES = 16;
const KEYS_PER_BUCKET = 4;
const BUCKET_BYTES = KEYS_PER_BUCKET * KEY_BYTES;
const BUCKETS = 2 ** 16;
export const TABLE_BYTES = BUCKETS * BUCKET_BYTES;

const EMPTY = Buffer.alloc(KEY_BYTES);

/**
 * A set of hashes in one file of bounded size. A key's first bytes choose its bucket, and a full bucket forgets one.
 *
 * It needs no lock and no repair: whatever a crash, a parallel run or a stranger leaves in a slot is merely a key
 * that nobody asks for. No failure is reported, since a key that is not found only costs time.
 */
export class KeyTable {
  private readonly bucket = Buffer.alloc(BUCKET_BYTES);

  private constructor(private readonly descriptor: number) {}

  /** Null if the file can be neither read nor made. */
  static open(file: string): KeyTable | null {
    const { O_RDWR, O_RDONLY, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
    quietly(() => fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 }));
    const open = (access: number) => quietly(() => fs.openSync(file, access | O_NOFOLLOW | O_NONBLOCK, 0o600));
    const descriptor = open(O_RDWR | O_CREAT) ?? open(O_RDONLY);
    if (descriptor === undefined) return null;
    quietly(() => fs.fstatSync(descriptor).size > TABLE_BYTES && fs.ftruncateSync(descriptor, TABLE_BYTES));
    return new KeyTable(descriptor);
  }

  has(key: Buffer): boolean {
    return this.readBucket(key).includes(key);
  }

  add(key: Buffer): void {
    const free = this.readBucket(key).indexOf(EMPTY);
    const slot = free < 0 ? key.readUInt8(2) : Math.ceil(free / KEY_BYTES);
    const position = placeOf(key) + (slot % KEYS_PER_BUCKET) * KEY_BYTES;
    quietly(() => fs.writeSync(this.descriptor, key, 0, KEY_BYTES, position));
  }

  close(): void {
    quietly(() => fs.closeSync(this.descriptor));
  }

  private readBucket(key: Buffer): Buffer {
    quietly(() => fs.readSync(this.descriptor, this.bucket.fill(0), 0, BUCKET_BYTES, placeOf(key)));
    return this.bucket;
  }
}

const placeOf = (key: Buffer): number => key.readUInt16LE(0) * BUCKET_BYTES;

function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
