import { type Value, valueKey } from '../../types/value.js';

interface Link {
  args: readonly Value[];
  previous: Link | undefined;
  next: Link | undefined;
}

/** A `Map` key for a row of arguments. JSON escapes what would make two rows collide. */
export function keyOfArgs(args: readonly Value[]): unknown {
  if (args.length === 1) return valueKey(args[0]);
  return JSON.stringify(args.map((arg) => (arg === null ? null : String(valueKey(arg)))));
}

/** A copy that outlives the batch that the arguments were read from. */
export const kept = (value: Value): Value => (value instanceof Uint8Array ? new Uint8Array(value) : value);

/** Rows of arguments in the order in which they came. Any of them is removed in constant time. */
export class ArrivalLog {
  size = 0;
  private readonly linksByKey = new Map<unknown, Link[]>();
  private head: Link | undefined;
  private tail: Link | undefined;

  get first(): readonly Value[] | undefined {
    return this.head?.args;
  }

  get last(): readonly Value[] | undefined {
    return this.tail?.args;
  }

  add(args: readonly Value[]): void {
    const link: Link = { args: args.map(kept), previous: this.tail, next: undefined };
    if (this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.size++;
    this.index(link);
  }

  /** Of several equal rows, the latest goes. */
  remove(args: readonly Value[]): void {
    const link = this.unindex(args);
    if (!link) return;
    this.size--;
    if (link.previous) link.previous.next = link.next;
    else this.head = link.next;
    if (link.next) link.next.previous = link.previous;
    else this.tail = link.previous;
  }

  /** An updated row keeps its place, as it does in a table. */
  replace(before: readonly Value[], after: readonly Value[]): void {
    const link = this.unindex(before);
    if (link) {
      link.args = after.map(kept);
      this.index(link);
    } else {
      this.add(after);
    }
  }

  *[Symbol.iterator](): Generator<readonly Value[]> {
    for (let link = this.head; link; link = link.next) yield link.args;
  }

  private index(link: Link): void {
    const key = keyOfArgs(link.args);
    const links = this.linksByKey.get(key);
    if (links) links.push(link);
    else this.linksByKey.set(key, [link]);
  }

  private unindex(args: readonly Value[]): Link | undefined {
    const key = keyOfArgs(args);
    const links = this.linksByKey.get(key);
    if (links?.length === 1) this.linksByKey.delete(key);
    return links?.pop();
  }
}
