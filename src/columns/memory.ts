/** Below this size, copying a buffer to a worker costs less than allocating it shared. */
const SHARED_FROM_BYTES = 16 * 1024;

let sharedBytes = 0;

/** Zeroed memory. Large buffers are shared, so that workers read them without a copy. */
export function allocate(bytes: number, shared = bytes >= SHARED_FROM_BYTES): ArrayBufferLike {
  if (!shared) return new ArrayBuffer(bytes);
  sharedBytes += bytes;
  return new SharedArrayBuffer(bytes);
}

/** How much shared memory this thread has allocated since it was last asked. */
export function takeSharedBytes(): number {
  const bytes = sharedBytes;
  sharedBytes = 0;
  return bytes;
}

export const allocateBytes = (length: number): Uint8Array => new Uint8Array(allocate(length));
export const allocateInts = (length: number): Int32Array => new Int32Array(allocate(length * 4));

export const bytesOf = (data: ArrayBufferView): Uint8Array =>
  data instanceof Uint8Array ? data : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);

/**
 * `TypedArray.set` and `Buffer.copy` move shared memory by atomic words, or even bytes, which is 3 to 25 times
 * slower. Filling with a pattern as long as the target is a plain `memcpy`. The two ranges may not overlap.
 */
export function copyBytes(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
  if (from >= to) return;
  Buffer.prototype.fill.call(
    target,
    to - from === source.length ? source : source.subarray(from, to),
    at,
    at + to - from,
  );
}

/** The same array if it has `length` elements, or else a copy that is at least twice as long. */
export function grownInts(ints: Int32Array, length: number): Int32Array {
  if (length <= ints.length) return ints;
  const grown = new Int32Array(Math.max(length, 2 * ints.length));
  grown.set(ints);
  return grown;
}

/** Working memory that a kernel uses again on each call: fresh pages cost more than most work done in them. */
export class Scratch {
  private ints = new Int32Array(0);

  /** At least `length` words, holding anything. */
  take(length: number): Int32Array {
    if (this.ints.length < length) this.ints = new Int32Array(length + (length >> 2));
    return this.ints;
  }

  /** Exactly `length` zeros. */
  takeZeros(length: number): Int32Array {
    return this.take(length).subarray(0, length).fill(0);
  }
}
