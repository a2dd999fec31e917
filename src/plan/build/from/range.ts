import { BATCH_ROWS, type Batch } from '../../../columns/batch.js';
import { fixedVector, longsOf } from '../../../columns/vector.js';
import { SqlError } from '../../../errors/sql-error.js';
import { checkpoint, type RunContext } from '../../../runtime/context.js';
import type { RowSource } from '../../../runtime/row-source.js';
import type { TableFunction } from '../../../syntax/ast.js';
import { BIGINT } from '../../../types/sql-type.js';
import type { Plan } from '../../nodes.js';
import { constantInteger } from '../clause/constants.js';
import type { Context } from '../context.js';
import { foldCase } from '../names.js';
import { checkQueryForm } from '../strict.js';
import { scanOf } from './scans.js';

export const isRange = ({ name }: TableFunction): boolean => foldCase(name.text) === 'range';

/** Spark's `range([start,] end [, step [, partitions]])`. */
export function buildRange({ args, span }: TableFunction, context: Context): Plan {
  checkQueryForm('range', span, context);
  if (args.length < 1 || args.length > 4 || args.some(({ name }) => name)) {
    throw new SqlError('invalid', 'range takes an end, or a start, an end and optionally a step', { span });
  }
  const numbers = args.map(({ value }) => constantInteger(value, 'FROM', context).value);
  const [start, end, step = 1n] = numbers.length === 1 ? [0n, numbers[0]] : numbers;
  if (step === 0n) throw new SqlError('invalid', 'The step of range cannot be 0', { span: args[2].value.span });
  const count = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  return scanOf(rangeSource(start, step, Math.max(0, Number(count))), 'range');
}

function rangeSource(start: bigint, step: bigint, count: number): RowSource {
  return {
    fields: [{ name: 'id', type: BIGINT, nullable: false }],
    estimatedRows: count,
    async *scan(positions: readonly number[], context: RunContext): AsyncIterable<Batch> {
      let next = start;
      for (let done = 0; done < count; done += BATCH_ROWS) {
        await checkpoint(context);
        const ids = fixedVector('int64', Math.min(BATCH_ROWS, count - done));
        const values = longsOf(ids);
        for (let row = 0; row < ids.length; row++, next += step) values[row] = next;
        yield { length: ids.length, columns: positions.map(() => ids) };
      }
    },
  };
}
