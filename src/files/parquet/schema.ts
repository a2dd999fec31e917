import type { SchemaElement } from 'hyparquet';
import { checkLimit } from '../../errors/limits.js';
import { expectThat } from './faults.js';

/** A column, or a part of a nested one. */
export interface ColumnNode {
  readonly element: SchemaElement;
  readonly children: readonly ColumnNode[];
  /** How many of this node and its ancestors are optional or repeated. A slot of a lower level has no value here. */
  readonly definitionLevel: number;
  /** How many of them are repeated. */
  readonly repetitionLevel: number;
}

/** The top-level columns of a schema, which the footer lists depth first. */
export function columnsOf(schema: readonly SchemaElement[]): ColumnNode[] {
  let next = 1;
  const childrenOf = (parent: Omit<ColumnNode, 'children'>, depth: number): ColumnNode[] => {
    const count = parent.element.num_children ?? 0;
    expectThat(count >= 0 && next + count <= schema.length, 'the schema is cut off');
    checkLimit('nesting', depth);
    return Array.from({ length: count }, () => {
      const element = schema[next++];
      expectThat(typeof element.name === 'string', 'a column has no name');
      const definitionLevel = parent.definitionLevel + Number(element.repetition_type !== 'REQUIRED');
      const repetitionLevel = parent.repetitionLevel + Number(element.repetition_type === 'REPEATED');
      const node = { element, definitionLevel, repetitionLevel };
      return { ...node, children: childrenOf(node, depth + 1) };
    });
  };
  const columns = childrenOf({ element: schema[0], definitionLevel: 0, repetitionLevel: 0 }, 0);
  expectThat(columns.length > 0, 'it has no columns');
  checkLimit('columns', columns.length);
  return columns;
}

export const isNested = (node: ColumnNode): boolean => node.children.length > 0 || node.repetitionLevel > 0;

export const leavesOf = (node: ColumnNode): ColumnNode[] =>
  node.children.length === 0 ? [node] : node.children.flatMap(leavesOf);
