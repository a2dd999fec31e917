import { vectorOf } from '../../columns/build.js';
import { dialectNamed } from '../../dialect/dialects.js';
import { spellValues } from '../../files/cells/spelling.js';
import { scanOf } from '../../plan/build/from/scans.js';
import { columnRef, literal } from '../../plan/exprs.js';
import type { Expr, Plan } from '../../plan/nodes.js';
import { newColumn, project } from '../../plan/operators.js';
import { castTo } from '../../plan/scalar/coerce.js';
import type { RowSource } from '../../runtime/row-source.js';
import { BYTES, type Field, isBinary, isText, type SqlType, STRING } from '../../types/sql-type.js';
import { comparedType, losesDigits } from './compared-type.js';
import { type Both, forBoth, type Side } from './difference.js';

export interface Aligned {
  /** The compared columns of each file, in one order and of the same types. */
  readonly plans: Both<Plan>;
  /** The columns that are compared as text although one file has a type for them. */
  readonly demoted: ReadonlySet<number>;
}

export function align(
  sources: Both<RowSource>,
  paths: Both<string>,
  pairs: readonly Both<number>[],
  notify: (message: string) => void,
): Aligned {
  const fieldAt = (column: number, side: Side): Field => sources[side].fields[pairs[column][side]];
  const isBlank = (column: number, side: Side): boolean => {
    const other = fieldAt(column, side === 0 ? 1 : 0);
    return !isText(other.type) && sources[side].isBlankAt?.(pairs[column][side]) === true;
  };
  const demoted = new Set<number>();
  const types = pairs.map((_, column) => {
    const own = forBoth((side) => fieldAt(column, side).type);
    if (isBlank(column, 0)) return own[1];
    if (isBlank(column, 1)) return own[0];
    const type = comparedType(
      ...forBoth((side) => ({ type: own[side], isInferred: sources[side].withTextAt !== undefined })),
    );
    if (isText(type) && own.some((other) => !isText(other) && other.kind !== 'null')) demoted.add(column);
    if (demoted.has(column) || own.some((other) => losesDigits(other, type))) {
      const [left, right] = forBoth((side) => `${nameOf(own[side])} in ${paths[side]}`);
      notify(`Column '${fieldAt(column, 0).name}' is ${left} and ${right}, so both are compared as ${nameOf(type)}`);
    }
    return type;
  });
  const plans = forBoth((side) => {
    const asText = [...demoted]
      .filter((column) => !isText(fieldAt(column, side).type))
      .map((column) => pairs[column][side]);
    const scan = scanOf(withTextAt(sources[side], asText), paths[side]);
    const schema = types.map((type, column) => newColumn(fieldAt(column, 0).name, { type, nullable: true }));
    return project(
      scan,
      schema,
      types.map((type, column) =>
        isBlank(column, side) ? literal(null, type) : converted(columnRef(scan.schema[pairs[column][side]]), type),
      ),
    );
  });
  return { plans, demoted };
}

/** Inferred columns as they were written, and binary ones as COPY writes them. The other types are left to a cast. */
function withTextAt(source: RowSource, positions: readonly number[]): RowSource {
  if (positions.length === 0) return source;
  if (source.withTextAt) return source.withTextAt(positions);
  const isSpelled = source.fields.map(({ type }, position) => isBinary(type) && positions.includes(position));
  const style = { ...dialectNamed('flink').style, binaryNotation: 'escaped' } as const;
  return {
    fields: source.fields.map((field, position) => (isSpelled[position] ? { ...field, type: STRING } : field)),
    estimatedRows: source.estimatedRows,
    async *scan(wanted, context) {
      for await (const { length, columns } of source.scan(wanted, context)) {
        const spelled = columns.map((column, i) =>
          isSpelled[wanted[i]] ? vectorOf('text', spellValues(column, BYTES, style)) : column,
        );
        yield { length, columns: spelled };
      }
    },
  };
}

const nameOf = (type: SqlType): string => (isText(type) ? 'text' : dialectNamed('flink').typeName(type));

function converted(value: Expr, type: SqlType): Expr {
  // To Spark, a decimal that does not fit is an error and not a NULL that could match, and TRUE is `true`.
  const dialect = dialectNamed(type.kind === 'decimal' || value.type.kind === 'boolean' ? 'spark' : 'flink');
  return castTo(value, type, 'explicit', { dialect, strict: false });
}
