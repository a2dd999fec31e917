import { constantVector } from '../columns/build.js';
import { sliceVector } from '../columns/gather.js';
import { layoutOf, type Vector } from '../columns/vector.js';
import { SqlError, unreachable } from '../errors/sql-error.js';
import type { Column, ColumnId, Expr, LiteralExpr } from '../plan/nodes.js';
import { compileCall } from './call.js';
import { compileCase, compileCoalesce } from './choice.js';
import { compileComparison } from './comparison.js';
import type { Compiler, Evaluator, Predicate } from './evaluator.js';
import { compileInList } from './in-list.js';
import { compileLogical } from './logic.js';
import { booleanVectorOf, markNulls, negate, truthsOf, YES } from './truth.js';

/** An expression keeps this many literals expanded between batches; thousands would fill the memory. */
const KEPT_LITERALS = 32;

/** Wide projections compile thousands of expressions against one schema. */
const positionsBySchema = new WeakMap<readonly Column[], ReadonlyMap<ColumnId, number>>();

/** Hands each kind of expression to its own compiler, and converts between vectors and truth values. */
export class ExpressionCompiler implements Compiler {
  private keptLiterals = 0;

  constructor(private readonly schema: readonly Column[]) {}

  value(expr: Expr): Evaluator {
    switch (expr.kind) {
      case 'column': {
        const position = this.positionOf(expr.id);
        return (rows) => rows.column(position);
      }
      case 'literal':
        return this.literal(expr);
      case 'call':
        return compileCall(expr, this);
      case 'case':
        return compileCase(expr, this);
      case 'coalesce':
        return compileCoalesce(expr, this);
      case 'subquery':
        throw new SqlError('internal', 'Internal error: a subquery was not turned into a join', { span: expr.span });
      default: {
        const test = this.predicate(expr);
        return (rows) => booleanVectorOf(test(rows));
      }
    }
  }

  predicate(expr: Expr): Predicate {
    switch (expr.kind) {
      case 'compare':
        return compileComparison(expr, this);
      case 'and':
      case 'or':
        return compileLogical(expr, this);
      case 'inList':
        return compileInList(expr, this);
      case 'not': {
        const test = this.predicate(expr.operand);
        return (rows) => negate(test(rows));
      }
      case 'isNull': {
        const evaluate = this.value(expr.operand);
        return (rows) => markNulls(new Uint8Array(rows.length), evaluate(rows).nulls, YES);
      }
      case 'column':
      case 'literal':
      case 'call':
      case 'case':
      case 'coalesce':
      case 'subquery': {
        const evaluate = this.value(expr);
        return (rows) => truthsOf(evaluate(rows));
      }
      default:
        return unreachable(expr);
    }
  }

  private literal({ type, value }: LiteralExpr): Evaluator {
    const layout = layoutOf(type);
    if (this.keptLiterals++ >= KEPT_LITERALS) return ({ length }) => constantVector(layout, value, length);
    let longest: Vector | undefined;
    return ({ length }) => {
      if (!longest || longest.length < length) longest = constantVector(layout, value, length);
      return longest.length === length ? longest : sliceVector(longest, 0, length);
    };
  }

  private positionOf(id: ColumnId): number {
    const positions = positionsBySchema.get(this.schema) ?? new Map(this.schema.map((column, i) => [column.id, i]));
    positionsBySchema.set(this.schema, positions);
    const position = positions.get(id);
    if (position === undefined) throw new SqlError('internal', `Internal error: column #${id} is not in the input`);
    return position;
  }
}
