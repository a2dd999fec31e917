/** Below this size, copying a buffer to a worker costs less than allocating it shared. */
const SHARED_FROM_BYTES = 16 * 1024;

/** Zeroed memory. Large buffers are shared, so that workers read them without a copy. */
export function allocate(bytes: number): ArrayBufferLike {
  return bytes < SHARED_FROM_BYTES ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
}

export const allocateBytes = (length: number): Uint8Array => new Uint8Array(allocate(length));
export const allocateInts = (length: number): Int32Array => new Int32Array(allocate(length * 4));
