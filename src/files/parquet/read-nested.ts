import { vectorOf } from '../../columns/build.js';
import type { Vector } from '../../columns/vector.js';
import { isApproximate, isNumeric, type SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { spellValues, type ValueStyle } from '../cells/spelling.js';
import { expectThat, unsupported } from './faults.js';
import { leafTypeOf } from './leaf-types.js';
import { type Chunk, type Page, readPages } from './pages.js';
import { readLeaf } from './read-leaf.js';
import { type ColumnNode, leavesOf } from './schema.js';

/** A leaf's slots, read from first to last as the values are put together. */
interface Cursor {
  readonly repetitions: Int32Array;
  readonly definitions: Int32Array;
  readonly jsonAt: (slot: number) => string;
  slot: number;
}

/** Gives the JSON text of a node's next value, and moves its leaves' cursors past it. */
type Reader = () => string;

const STYLE: ValueStyle = { booleans: 'lower', fractions: 'trimmed', binary: 'text', binaryNotation: 'escaped' };

/** A column of lists, maps or structs, as JSON text. */
export function readNested(column: ColumnNode, chunks: readonly Chunk[], rows: number): Vector {
  const cursors = new Map(leavesOf(column).map((leaf, i) => [leaf, cursorOf(leaf, chunks[i])]));
  const read = new Assembler(cursors).field(column);
  const cells: Value[] = [];
  for (let row = 0; row < rows; row++) {
    const json = read();
    cells.push(json === 'null' ? null : json);
  }
  for (const { slot, definitions } of cursors.values()) expectThat(slot === definitions.length, 'values are left over');
  return vectorOf('text', cells);
}

function cursorOf(leaf: ColumnNode, chunk: Chunk): Cursor {
  const pages = readPages(chunk, leaf);
  const leafType = leafTypeOf(leaf.element);
  const texts = spellValues(readLeaf(pages, leaf, leafType), leafType.type, STYLE);
  const joinLevels = (levelsOf: (page: Page) => Int32Array | null, highest: number): Int32Array => {
    const levels = new Int32Array(chunk.slots).fill(highest);
    let slot = 0;
    for (const page of pages.filter(({ isDictionary }) => !isDictionary)) {
      levels.set(levelsOf(page) ?? [], slot);
      slot += page.slots;
    }
    return levels;
  };
  return {
    repetitions: joinLevels((page) => page.repetitions, leaf.repetitionLevel),
    definitions: joinLevels((page) => page.definitions, leaf.definitionLevel),
    jsonAt: (slot) => jsonOf(texts[slot], leafType.type),
    slot: 0,
  };
}

function jsonOf(text: string | null, type: SqlType): string {
  if (text === null) return 'null';
  if (!isApproximate(type)) return isNumeric(type) || type.kind === 'boolean' ? text : JSON.stringify(text);
  if (!Number.isFinite(Number(text))) return `"${text}"`;
  return text.includes('E') ? String(Number(text)) : text;
}

/** Builds a reader for each node. Every leaf under a node tells the same about it, so the first is asked. */
class Assembler {
  constructor(private readonly cursors: ReadonlyMap<ColumnNode, Cursor>) {}

  field(node: ColumnNode): Reader {
    const content = this.content(node);
    if (node.element.repetition_type === 'REPEATED') return this.repeated(node, content, '[', ']');
    return this.unlessAbsent(node, content, 'null');
  }

  private content(node: ColumnNode): Reader {
    const { element, children } = node;
    if (children.length === 0) {
      const cursor = this.cursors.get(node) as Cursor;
      return () => cursor.jsonAt(cursor.slot++);
    }
    const annotation = element.logical_type?.type ?? element.converted_type;
    if (annotation === 'VARIANT') throw unsupported('The type VARIANT');
    const [entries] = children;
    if (children.length === 1 && entries.element.repetition_type === 'REPEATED') {
      const isMap = annotation === 'MAP' || annotation === 'MAP_KEY_VALUE';
      if (isMap && entries.children.length === 2) return this.repeated(entries, this.mapEntry(entries), '{', '}');
      if (isMap || annotation === 'LIST') return this.repeated(entries, this.listItem(node, entries), '[', ']');
    }
    const members = children.map((child) => ({ key: JSON.stringify(child.element.name), read: this.field(child) }));
    return () => `{${members.map(({ key, read }) => `${key}:${read()}`).join(',')}}`;
  }

  private mapEntry(entries: ColumnNode): Reader {
    const [readKey, readValue] = entries.children.map((child) => this.field(child));
    return () => {
      const key = readKey();
      return `${key.startsWith('"') ? key : JSON.stringify(key)}:${readValue()}`;
    };
  }

  /** Today the repeated node only wraps the item. Older writers made it the item itself. */
  private listItem(list: ColumnNode, entries: ColumnNode): Reader {
    const { element, children } = entries;
    const hasItemName = element.name === 'array' || element.name === `${list.element.name}_tuple`;
    const isWrapper = children.length === 1 && !hasItemName && children[0].element.repetition_type !== 'REPEATED';
    return isWrapper ? this.field(children[0]) : this.content(entries);
  }

  private repeated(node: ColumnNode, readItem: Reader, open: string, close: string): Reader {
    const [lead] = this.cursorsUnder(node);
    const readItems = (): string => {
      const items = [readItem()];
      while (lead.repetitions[lead.slot] === node.repetitionLevel) items.push(readItem());
      return open + items.join(',') + close;
    };
    return this.unlessAbsent(node, readItems, open + close);
  }

  private unlessAbsent(node: ColumnNode, read: Reader, absent: string): Reader {
    const cursors = this.cursorsUnder(node);
    const [lead] = cursors;
    return () => {
      expectThat(lead.slot < lead.definitions.length, 'a column has too few values');
      if (lead.definitions[lead.slot] >= node.definitionLevel) return read();
      for (const cursor of cursors) cursor.slot++;
      return absent;
    };
  }

  private cursorsUnder(node: ColumnNode): Cursor[] {
    return leavesOf(node).map((leaf) => this.cursors.get(leaf) as Cursor);
  }
}
