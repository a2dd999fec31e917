import { grownInts } from '../../columns/memory.js';
import { NONE } from './expiry.js';
import type { IntList } from './int-list.js';

const LOWER = 0;
const HIGHER = 1;
const SIZE = 2;
const PRIORITY = 3;
const STRIDE = 4;

/**
 * Keeps entries in order, in any number of balanced trees (treaps) that share one array. A tree is named by its
 * root, `NONE` when it is empty; the methods that change a tree give its new root.
 */
export class OrderedForest {
  static readonly BYTES_PER_ENTRY = 4 * STRIDE;
  private nodes: Int32Array = new Int32Array(4 * STRIDE);

  /** `precedes` must tell any two entries of a tree apart. */
  constructor(private readonly precedes: (a: number, b: number) => boolean) {}

  sizeOf(root: number): number {
    return root === NONE ? 0 : this.nodes[root * STRIDE + SIZE];
  }

  insert(root: number, id: number): number {
    this.nodes = grownInts(this.nodes, (id + 1) * STRIDE);
    const { nodes } = this;
    nodes[id * STRIDE + LOWER] = NONE;
    nodes[id * STRIDE + HIGHER] = NONE;
    nodes[id * STRIDE + SIZE] = 1;
    nodes[id * STRIDE + PRIORITY] = Math.random() * 2 ** 30;
    return this.place(root, id);
  }

  remove(root: number, id: number): number {
    const { nodes } = this;
    if (root === id) return this.merge(nodes[id * STRIDE + LOWER], nodes[id * STRIDE + HIGHER]);
    const link = root * STRIDE + (this.precedes(id, root) ? LOWER : HIGHER);
    nodes[link] = this.remove(nodes[link], id);
    nodes[root * STRIDE + SIZE]--;
    return root;
  }

  /** The entry that has `rank` others before it, or `NONE`. */
  at(root: number, rank: number): number {
    if (rank < 0 || rank >= this.sizeOf(root)) return NONE;
    const lower = this.nodes[root * STRIDE + LOWER];
    const before = this.sizeOf(lower);
    if (rank === before) return root;
    return rank < before ? this.at(lower, rank) : this.at(this.nodes[root * STRIDE + HIGHER], rank - before - 1);
  }

  rankOf(root: number, id: number): number {
    const lower = this.nodes[root * STRIDE + LOWER];
    if (root === id) return this.sizeOf(lower);
    if (this.precedes(id, root)) return this.rankOf(lower, id);
    return this.sizeOf(lower) + 1 + this.rankOf(this.nodes[root * STRIDE + HIGHER], id);
  }

  /** Lists a range in order. `locate` is negative for an entry before the range, and positive for one after it. */
  collect(root: number, locate: (id: number) => number, found: IntList): void {
    if (root === NONE) return;
    const place = locate(root);
    if (place >= 0) this.collect(this.nodes[root * STRIDE + LOWER], locate, found);
    if (place === 0) found.push(root);
    if (place <= 0) this.collect(this.nodes[root * STRIDE + HIGHER], locate, found);
  }

  private place(root: number, id: number): number {
    if (root === NONE) return id;
    const { nodes } = this;
    const side = this.precedes(id, root) ? LOWER : HIGHER;
    const child = this.place(nodes[root * STRIDE + side], id);
    nodes[root * STRIDE + SIZE]++;
    nodes[root * STRIDE + side] = child;
    if (nodes[child * STRIDE + PRIORITY] <= nodes[root * STRIDE + PRIORITY]) return root;
    nodes[root * STRIDE + side] = nodes[child * STRIDE + (side ^ 1)];
    nodes[child * STRIDE + (side ^ 1)] = root;
    this.recount(root);
    return this.recount(child);
  }

  private merge(lower: number, higher: number): number {
    if (lower === NONE) return higher;
    if (higher === NONE) return lower;
    const { nodes } = this;
    if (nodes[lower * STRIDE + PRIORITY] > nodes[higher * STRIDE + PRIORITY]) {
      nodes[lower * STRIDE + HIGHER] = this.merge(nodes[lower * STRIDE + HIGHER], higher);
      return this.recount(lower);
    }
    nodes[higher * STRIDE + LOWER] = this.merge(lower, nodes[higher * STRIDE + LOWER]);
    return this.recount(higher);
  }

  private recount(id: number): number {
    const { nodes } = this;
    nodes[id * STRIDE + SIZE] = 1 + this.sizeOf(nodes[id * STRIDE + LOWER]) + this.sizeOf(nodes[id * STRIDE + HIGHER]);
    return id;
  }
}
