import { type Span, SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import type { SqlType } from '../../types/sql-type.js';
import { columnRef } from '../exprs.js';
import type { Column } from '../nodes.js';
import { commonType } from '../scalar/coerce.js';
import type { Context } from './context.js';
import { noteComparison } from './from/original-text.js';

export interface Operand {
  readonly schema: readonly Column[];
  readonly span: Span;
}

/** The types in which two operands are matched by position. `operation` is its name in errors. */
export function alignedTypes(left: Operand, right: Operand, operation: string, context: Context): SqlType[] {
  if (left.schema.length !== right.schema.length) {
    const [ours, theirs] = [left, right].map(({ schema }) => counted(schema.length, 'column'));
    throw mismatch(`The operands of ${operation} differ in width: ${ours} on the left, ${theirs} on the right`, ours);
  }
  for (const [i, column] of left.schema.entries())
    noteComparison(columnRef(column), columnRef(right.schema[i]), context);
  return left.schema.map(({ name, type }, i) => {
    const common = commonType([type, right.schema[i].type], 'setOperation', context);
    if (common) return common;
    const [ours, theirs] = [type, right.schema[i].type].map((side) => context.dialect.typeName(side));
    throw mismatch(
      `Column ${i + 1} ('${name}') of ${operation} is ${ours} on the left and ${theirs} on the right, which have no common type`,
      ours,
      'Cast one of them to the type of the other.',
    );
  });

  function mismatch(message: string, onTheLeft: string, hint?: string): SqlError {
    const notes = [{ message: `The left operand has ${onTheLeft}`, span: left.span }];
    return new SqlError('type', message, { span: right.span, notes, hint });
  }
}
