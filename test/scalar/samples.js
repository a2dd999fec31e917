import { dialectNamed } from '../../src/dialect/dialects.js';
import { columnRef } from '../../src/plan/exprs.js';
import { newColumn } from '../../src/plan/operators.js';
import { bindExpression } from '../../src/plan/scalar/bind.js';
import { parseQuery } from '../../src/syntax/parse.js';
import { intervalType } from '../../src/types/interval.js';
import * as types from '../../src/types/sql-type.js';

const LONGS = [0n, 1n, -1n, 7n, -250n, 2n ** 31n, 2n ** 53n - 1n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
const FLOATS = [0, -0, 1, -1.5, 2.5, 0.1, 1e10, -1e30, 1e-30, Number.NaN, Number.POSITIVE_INFINITY];
const TEXTS = [
  ...[
    '',
    ' ',
    'a',
    'Walnut',
    ' a😀b ',
    'straße',
    '%',
    'a_%',
    '(',
    '(a)|b*',
    '$1',
    '\\',
    '%s %5d',
    'a,b',
    'constructor',
  ],
  ...['12', '-0.50', '1e400', '99999999999999999999', 'true', 'NaN', 'ff', 'UTF-8', 'Europe/Paris', 'MONTH', 'Mon'],
  ...['2024-02-29', '2024-02-29 13:05:09.5', '9999999-01-01', '10:05:00', 'yyyy-MM-dd', "EEE 'T"],
];

/** Each type with values at its edges. */
export const SAMPLES = [
  [types.BOOLEAN, [true, false]],
  [types.TINYINT, [0, 1, -3, 127, -128]],
  [types.INT, [0, 1, 2, -1, 3, 256, -400, 2 ** 31 - 1, -(2 ** 31)]],
  [types.BIGINT, LONGS],
  [types.decimal(5, 2), [0n, 1n, 250n, -725n, 99999n]],
  [types.decimal(3, 3), [0n, 5n, -999n]],
  [types.decimal(18, 0), [0n, 3n, -7n, 10n ** 18n - 1n]],
  [types.decimal(30, 10), [0n, 5n, -(10n ** 10n), 10n ** 30n - 1n]],
  [types.decimal(38, 1), [0n, 15n, 1n - 10n ** 38n]],
  [types.FLOAT, FLOATS.map(Math.fround)],
  [types.DOUBLE, [...FLOATS, Number.MAX_VALUE, Number.MIN_VALUE]],
  [types.STRING, TEXTS],
  [types.sized('char', 2), ['ab', '7 ', 'é😀']],
  [types.BYTES, [Buffer.of(), Buffer.from('ab'), Buffer.of(255, 0, 254)]],
  [types.DATE, [0, -1, 19782, -719528, 2 ** 31 - 1, -(2 ** 31)]],
  [types.time(3), [0n, 86_399_999_000_000n]],
  [types.zonedTimestamp(6), LONGS],
  [types.timestamp(9), [0n, -1n, 1_709_211_909_123_456_789n]],
  [intervalType('year', 'month'), [0, 14, -1, 2 ** 31 - 1]],
  [intervalType('day', 'second'), LONGS],
];

const PARSED = new Map();

/** Binds an expression whose columns `c0`, `c1`… have the given types, and are never NULL unless `nullable`. */
export function bindOver(text, columnTypes, dialectName, { nullable = false, parameters = [] } = {}) {
  const dialect = dialectNamed(dialectName);
  const schema = columnTypes.map((type, i) => newColumn(`c${i}`, { type, nullable }));
  const intercept = (node) => {
    const column = node.kind === 'column' && schema.find(({ name }) => name === node.parts[0].text);
    return column ? columnRef(column) : undefined;
  };
  if (!PARSED.has(text)) PARSED.set(text, parseQuery(`SELECT ${text}`, dialect.lexer).items[0].expression);
  return { schema, expr: bindExpression(PARSED.get(text), { dialect, strict: false, parameters, intercept }) };
}
