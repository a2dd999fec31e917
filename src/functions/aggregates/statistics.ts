import { exactNumber, fitDecimal } from '../../types/decimal.js';
import { saturateFloat, wrapInteger } from '../../types/integer.js';
import { DOUBLE, decimal, MAX_DECIMAL_PRECISION, type SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { type AggregateDefinition, type AggregateRequest, doubleArguments, numericArgument } from './definition.js';
import { floatRoutine } from './float-statistic.js';
import {
  type Comoments,
  ExactComoments,
  ExactMoments,
  type Moments,
  RoundedComoments,
  RoundedMoments,
} from './moments.js';

type Formula<Summary> = (summary: Summary, count: number) => number | null;
type Binder = Pick<AggregateDefinition, 'parameters' | 'arity' | 'bind'>;

/** Flink computes in DOUBLE too, then casts back to the argument's type. */
function resultType(request: AggregateRequest): SqlType {
  if (!request.flink) return DOUBLE;
  const type = numericArgument(request, request.argTypes[0]);
  return type.kind === 'decimal' ? decimal(MAX_DECIMAL_PRECISION, Math.max(type.scale, 6)) : type;
}

function narrowDouble(value: number, type: SqlType): Value {
  if (type.kind === 'double') return value;
  if (type.kind === 'float') return Math.fround(value);
  if (type.kind !== 'decimal') return wrapInteger(saturateFloat(value, type.kind === 'bigint' ? 64 : 32), type);
  const exact = exactNumber(value, DOUBLE);
  return (exact && fitDecimal(exact.unscaled, exact.scale, type)) ?? null;
}

function fromMoments(highestPower: 2 | 4, formula: Formula<Moments>): Binder {
  return {
    parameters: 'number',
    arity: [1, 1],
    bind(request) {
      const type = resultType(request);
      const routine = floatRoutine(request.name, type, {
        rounded: () => new RoundedMoments(),
        exact: () => new ExactMoments(highestPower),
        finish(moments, count) {
          const result = formula(moments, count);
          return result === null ? null : narrowDouble(result, type);
        },
      });
      return { routine, argTypes: doubleArguments(request) };
    },
  };
}

function fromComoments(finish: Formula<Comoments>): Binder {
  const statistic = { rounded: () => new RoundedComoments(), exact: () => new ExactComoments(), finish };
  return {
    parameters: 'x, y',
    arity: [2, 2],
    bind: (request) => ({ routine: floatRoutine(request.name, DOUBLE, statistic), argTypes: doubleArguments(request) }),
  };
}

export const STATISTICS: readonly AggregateDefinition[] = [
  {
    names: ['VAR_POP'],
    help: 'The variance of a population.',
    ...fromMoments(2, ({ m2 }, n) => m2 / n),
  },
  {
    names: ['VAR_SAMP', 'VARIANCE'],
    help: 'The variance of a sample.',
    ...fromMoments(2, ({ m2 }, n) => (n > 1 ? m2 / (n - 1) : null)),
  },
  {
    names: ['STDDEV_POP'],
    help: 'The standard deviation of a population.',
    ...fromMoments(2, ({ m2 }, n) => Math.sqrt(m2 / n)),
  },
  {
    names: ['STDDEV_SAMP', 'STDDEV'],
    sparkNames: ['STD'],
    help: 'The standard deviation of a sample.',
    ...fromMoments(2, ({ m2 }, n) => (n > 1 ? Math.sqrt(m2 / (n - 1)) : null)),
  },
  {
    sparkNames: ['SKEWNESS'],
    help: 'How far the values lean to one side of their mean.',
    ...fromMoments(4, ({ m2, m3 }, n) => (m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2))),
  },
  {
    sparkNames: ['KURTOSIS'],
    help: 'The excess kurtosis: 0 for a normal distribution.',
    ...fromMoments(4, ({ m2, m4 }, n) => (m2 === 0 ? null : (n * m4) / (m2 * m2) - 3)),
  },
  {
    sparkNames: ['COVAR_POP'],
    help: 'The covariance of a population.',
    ...fromComoments(({ xy }, n) => xy / n),
  },
  {
    sparkNames: ['COVAR_SAMP'],
    help: 'The covariance of a sample.',
    ...fromComoments(({ xy }, n) => (n > 1 ? xy / (n - 1) : null)),
  },
  {
    sparkNames: ['CORR'],
    help: "Pearson's correlation coefficient; NULL if a column does not vary.",
    ...fromComoments(({ xy, xx, yy }) => (xx * yy === 0 ? null : xy / Math.sqrt(xx * yy))),
  },
];
