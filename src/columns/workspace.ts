import { limitError } from '../errors/limits.js';
import { bytesOf, copyBytes } from './memory.js';
import { KERNELS_BASE64 } from './wasm.generated.js';

/** The exports of `wasm/index.ts`. Every argument is a count or an address in the workspace. */
interface Kernels {
  clear(address: number, size: number): void;
  packKeys(columns: number, columnCount: number, rows: number, keys: number, headers: number): number;
  countRepeats(headers: number, rows: number, sketch: number, sketchBits: number): number;
  sortIntoParts(
    keys: number,
    headers: number,
    rows: number,
    ids: number,
    partBits: number,
    directory: number,
    sorted: number,
    entryOf: number,
    copies: number,
  ): void;
  numberKeys(table: number, keys: number, count: number, ids: number, adds: boolean): void;
  splitRows(table: number, from: number): number;
  takeRanges(bounds: number, rows: number, starts: number, nulls: number): boolean;
  scanNumbers(scan: number, from: number, mark: number): number;
  scanIsoDates(scan: number, from: number): number;
  packExact(
    scan: number,
    from: number,
    words: number,
    size: number,
    scale: number,
    bound: number,
    mostDigits: number,
  ): number;
  packFloats(scan: number, from: number, floats: number): number;
  writeRows(columns: number, columnCount: number, rows: number, style: number, out: number): number;
  measureText(starts: number, ends: number, rows: number, extent: number): void;
  compactText(starts: number, ends: number, text: number, rows: number, target: number, offset: number): number;
  packSnappy(source: number, size: number, target: number, table: number, tableBits: number): number;
  unpackSnappy(source: number, length: number, target: number, size: number): number;
}

// Node has this global, but TypeScript declares it only for browsers.
declare const WebAssembly: {
  Memory: new (limits: object) => { readonly buffer: SharedArrayBuffer; grow(pages: number): void };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

const PAGE_BYTES = 65_536;
const MOST_PAGES = 32_767;
/** Kernels read and write up to this far past the end of their data. */
const SLACK = 16;

/**
 * A thread's WebAssembly memory. A task copies its input in, runs kernels and copies the result out. Bulk copies
 * cost little next to loops over typed arrays, and the same few pages serve every task.
 */
export class Workspace {
  // Growing a memory that is not shared detaches its buffer, after which V8 slows every typed array of the thread.
  private readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  readonly kernels: Kernels;
  private buffer = this.memory.buffer;
  private bytes = new Uint8Array(this.buffer);
  /** Where the next reservation starts. Setting it back frees the later ones. Address 0 stands for none. */
  top = SLACK;

  constructor() {
    const code = new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64'));
    this.kernels = new WebAssembly.Instance(code, { env: { memory: this.memory } }).exports;
  }

  /** The address of `size` bytes that hold anything. */
  reserve(size: number): number {
    const address = this.top;
    this.top += Math.ceil(size / SLACK) * SLACK + SLACK;
    if (this.top > this.bytes.length) this.grow();
    return address;
  }

  reserveZeros(size: number): number {
    const address = this.reserve(size);
    this.kernels.clear(address, size);
    return address;
  }

  /** Copies an array in, and gives its address. */
  put(data: ArrayBufferView): number {
    const address = this.reserve(data.byteLength);
    copyBytes(bytesOf(data), 0, data.byteLength, this.bytes, address);
    return address;
  }

  /** Fills an array from an address. */
  copyTo<Data extends ArrayBufferView>(target: Data, address: number): Data {
    copyBytes(this.bytesAt(address, target.byteLength), 0, target.byteLength, bytesOf(target), 0);
    return target;
  }

  bytesAt(address: number, length: number): Uint8Array {
    return new Uint8Array(this.buffer, address, length);
  }

  intsAt(address: number, length: number): Int32Array {
    return new Int32Array(this.buffer, address, length);
  }

  private grow(): void {
    const pages = Math.ceil(this.top / PAGE_BYTES);
    if (pages > MOST_PAGES) throw limitError('comparedBytes');
    this.memory.grow(Math.min(2 * pages, MOST_PAGES) - this.bytes.length / PAGE_BYTES);
    this.buffer = this.memory.buffer;
    this.bytes = new Uint8Array(this.buffer);
  }
}

let workspace: Workspace | undefined;

/** This thread's workspace, emptied. It is the caller's until it returns, waits or calls something that takes it. */
export function takeWorkspace(): Workspace {
  workspace ??= new Workspace();
  workspace.top = SLACK;
  return workspace;
}
