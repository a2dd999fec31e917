import { expect, test } from 'vitest';
import { dialectNamed } from '../../src/dialect/dialects.js';
import { formatFloat, formatValue } from '../../src/types/format.js';
import { parserOf } from '../../src/types/parse.js';
import { isApproximate, isBinary, isInterval } from '../../src/types/sql-type.js';
import { bindOver, SAMPLES } from './samples.js';

test('the plain parser reads back what is printed', () => {
  for (const [type, values] of SAMPLES.filter(([type]) => !isBinary(type) && !isInterval(type))) {
    const printed = values.map((value) => formatValue(value, type, dialectNamed('flink').style));
    expect(printed.map(parserOf(type)), printed.join()).toEqual(values);
  }
});

test('a printed float reads back as the same float', () => {
  for (const [type] of SAMPLES.filter(([type]) => isApproximate(type))) {
    const round = type.kind === 'float' ? Math.fround : Number;
    const values = Array.from({ length: 2000 }, (_, i) => round(1.0837 ** (i - 1000)));
    expect(values.map((value) => parserOf(type)(formatFloat(value, type.kind)))).toEqual(values);
  }
});

const parameterOf = (value, dialectName) => {
  const { expr } = bindOver('?', [], dialectName, { parameters: [value] });
  const dialect = dialectNamed(dialectName);
  return `${dialect.typeName(expr.type)} ${formatValue(expr.value, expr.type, dialect.style)}`;
};

test.each([
  [7, 'INT 7'],
  [2 ** 40, 'BIGINT 1099511627776'],
  [0.5, 'DOUBLE 0.5'],
  [7n, 'BIGINT 7'],
  [10n ** 20n, 'DECIMAL(21, 0) 100000000000000000000'],
  ["'; DROP TABLE t; --", "STRING '; DROP TABLE t; --"],
  [Uint8Array.of(171), "BYTES x'ab'"],
  [new Date('2024-02-29T13:05:09.120Z'), 'TIMESTAMP(6) 2024-02-29 13:05:09.120000'],
])('the parameter %o is %s', (value, expected) => {
  expect(parameterOf(value, 'flink')).toBe(expected);
});

test.each([[undefined], [{}], [new Date(Number.NaN)], [10n ** 38n]])('the parameter %o is refused', (value) => {
  expect(() => parameterOf(value, 'spark')).toThrow(/for this parameter/);
});

test('forms that repeat an operand are refused before nesting makes them huge', () => {
  expect(() => bindOver(`${'NULLIF('.repeat(60)}1${', 2)'.repeat(60)}`, [], 'flink')).toThrow(/limit/);
});
