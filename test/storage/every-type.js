import { parseStoredType } from '../../src/files/parquet/stored-type.js';

const bytes = (...values) => Uint8Array.from(values);
const NANOS_OF_9999 = 253_402_300_799_999_999_999n;

/** Each type with a low, a high and an ordinary value. The format 1 fixture holds these, so add but never change. */
const COLUMNS = [
  ['BOOLEAN', false, true, true],
  ['TINYINT', -128, 127, 0],
  ['SMALLINT', -32768, 32767, 1],
  ['INT', -(2 ** 31), 2 ** 31 - 1, 2],
  ['BIGINT', -(2n ** 63n), 2n ** 63n - 1n, 9007199254740993n],
  ['FLOAT', -Infinity, NaN, Math.fround(0.1)],
  ['DOUBLE', -0, Number.MAX_VALUE, 0.1],
  ['DECIMAL(9, 2)', -999999999n, 999999999n, 150n],
  ['DECIMAL(18, 18)', 1n - 10n ** 18n, 10n ** 18n - 1n, 1n],
  ['DECIMAL(19, 0)', 1n - 10n ** 19n, 10n ** 19n - 1n, -1n],
  ['DECIMAL(38, 10)', 1n - 10n ** 38n, 10n ** 38n - 1n, 2n ** 64n],
  ['CHAR(3)', '   ', 'ab ', '中文字'],
  ['VARCHAR(5)', '', 'a\ufeff', '\0\n"'],
  ['VARCHAR', '', '😀'.repeat(100), 'NULL'],
  ['BINARY(2)', bytes(0, 0), bytes(255, 255), bytes(97, 98)],
  ['VARBINARY(3)', bytes(), bytes(255, 0, 254), bytes(1)],
  ['VARBINARY', bytes(), bytes(192, 128), bytes(0)],
  ['DATE', -719162, 2932896, 19724],
  ['TIME(0)', 0n, 86_399_000_000_000n, 3_600_000_000_000n],
  ['TIME(6)', 0n, 86_399_999_999_000n, 1000n],
  ['TIME(9)', 0n, 86_399_999_999_999n, 1n],
  ['TIMESTAMP(0)', -62_135_596_800_000_000n, 253_402_300_799_000_000n, 0n],
  ['TIMESTAMP(3)', -1000n, 253_402_300_799_999_000n, 1000n],
  ['TIMESTAMP_LTZ(6)', -1n, 253_402_300_799_999_999n, 1_704_164_645_123_456n],
  ['TIMESTAMP(8)', -10n, 9_000_000_000_000_000_010n, 1_704_164_645_123_456_780n],
  ['TIMESTAMP(9)', -62_135_596_799_999_999_999n, NANOS_OF_9999, -1n],
  ['INTERVAL YEAR TO MONTH', -14, 119_999, 0],
  ['INTERVAL DAY TO SECOND', -1n, 86_400_000_001n, 0n],
  ['NULL', null, null, null],
];

export const EVERY_FIELD = COLUMNS.map(([name]) => ({ name, type: parseStoredType(name), nullable: true }));

export const EVERY_ROW = [1, 2, null, 3].map((i) => COLUMNS.map((column) => (i === null ? null : column[i])));
