import { type Span, SqlError } from '../../errors/sql-error.js';
import type { NumberLiteral, TypedLiteral } from '../../syntax/ast.js';
import { fromNanos } from '../../types/calendar.js';
import { digitCount, type Exact, parseExact, rescale } from '../../types/decimal.js';
import { fitInteger } from '../../types/integer.js';
import { parseApproximate, parseInteger, parserOf } from '../../types/parse.js';
import {
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  DOUBLE,
  decimal,
  FLOAT,
  INT,
  isApproximate,
  MAX_DECIMAL_PRECISION,
  NULL_TYPE,
  SMALLINT,
  type SqlType,
  STRING,
  sized,
  TINYINT,
  timestamp,
  zonedTimestamp,
} from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { literal } from '../exprs.js';
import type { Expr } from '../nodes.js';
import { checkForm, type Rules } from './rules.js';

export type ParameterValue = null | boolean | number | bigint | string | Uint8Array | Date;

const SUFFIX_TYPES: Readonly<Record<string, SqlType>> = { Y: TINYINT, S: SMALLINT, L: BIGINT, F: FLOAT, D: DOUBLE };

/** The sign is part of the literal, so that -2147483648 is an INT. */
export function bindNumber({ text, suffix, span }: NumberLiteral, sign: '' | '-', rules: Rules): Expr {
  const signed = sign + text;
  if (!suffix && /^\d{1,9}$/.test(text)) return literal(Number(signed) | 0, INT);
  if (suffix) checkForm('a number with a suffix', rules, span);
  const asTyped = rules.dialect.literals === 'asTyped';
  const type = suffix ? SUFFIX_TYPES[suffix] : /e/i.test(text) ? DOUBLE : undefined;
  if (!type) return exactLiteral(signed, !suffix && (asTyped ? /^\d+\.?$/ : /^\d+$/).test(text), rules, span);
  const value = isApproximate(type) ? parseApproximate(signed, type) : parseInteger(signed, type);
  if (value !== undefined && Number.isFinite(Number(value))) return literal(asTyped && value === 0 ? 0 : value, type);
  throw new SqlError('invalid', `${excerpt(signed)} is out of range for ${rules.dialect.typeName(type)}`, { span });
}

function exactLiteral(text: string, isWhole: boolean, rules: Rules, span: Span): Expr {
  const exact = parseExact(text) as Exact;
  const scale = Math.max(exact.scale, 0);
  const typed = rules.dialect.literals === 'asTyped' ? text.replace(/e.*|\D/gi, '').length : 0;
  const precision = Math.max(
    digitCount(exact.unscaled) + scale - exact.scale,
    scale,
    Math.min(typed, MAX_DECIMAL_PRECISION),
  );
  if (precision > MAX_DECIMAL_PRECISION) {
    throw new SqlError('invalid', `A number is past the limit of ${MAX_DECIMAL_PRECISION} digits`, { span });
  }
  const unscaled = rescale(exact.unscaled, exact.scale, scale);
  if (fitInteger(unscaled, BIGINT) === undefined) checkForm('a number of this many digits', rules, span);
  return (isWhole && integerLiteral(unscaled)) || literal(unscaled, decimal(precision, scale));
}

function integerLiteral(value: bigint): Expr | undefined {
  const type = [INT, BIGINT].find((candidate) => fitInteger(value, candidate) !== undefined);
  return type && literal(fitInteger(value, type) as number | bigint, type);
}

export function textLiteral(text: string, { dialect }: Rules): Expr {
  // Flink measures a literal in UTF-16 units, so an emoji counts twice in its type.
  return literal(text, dialect.types.ofExpression(sized('char', text.length)));
}

export function bindTypedLiteral({ prefix, value: text, span }: TypedLiteral, rules: Rules): Expr {
  checkForm(prefix, rules, span);
  if (prefix === 'X') {
    if (/[^\da-f]/i.test(text)) throw new SqlError('invalid', `${excerpt(text)} is not hexadecimal`, { span });
    if (text.length % 2) checkForm('half a byte', rules, span);
    const bytes = Buffer.from(text.length % 2 ? `0${text}` : text, 'hex');
    return literal(bytes, rules.dialect.types.ofExpression(sized('binary', bytes.length)));
  }
  const type = momentType(prefix, text, rules);
  const value = rules.dialect.textParser(type)(text);
  if (value === undefined || (rules.dialect.literals === 'asTyped' && !isSpelledOut(text, type))) {
    throw new SqlError('invalid', `${excerpt(text)} is not a valid ${prefix}`, { span });
  }
  return literal(value, type);
}

/** Whether every field is there and in range, which a cast does not ask. */
function isSpelledOut(text: string, type: SqlType): boolean {
  return /^[\d-]+$|:\d+:/.test(text) && parserOf(type)(text.trim()) !== undefined;
}

function momentType(prefix: string, text: string, { dialect }: Rules): SqlType {
  if (prefix === 'DATE') return DATE;
  const digits = dialect.literals === 'byValue' ? 6 : Math.min(/\.(\d*)/.exec(text)?.[1].length ?? 0, 9);
  if (prefix === 'TIME') return dialect.types.named(prefix, [digits]) as SqlType;
  const zoned = prefix === 'TIMESTAMP' ? dialect.timestamp.zoned : prefix === 'TIMESTAMP_LTZ';
  return zoned ? zonedTimestamp(digits) : timestamp(digits);
}

/** A bound value has the type that its literal would, except that text and bytes have no length. */
export function bindParameter(value: ParameterValue | undefined, { dialect }: Rules, span: Span): Expr {
  if (value === null) return literal(null, NULL_TYPE);
  if (typeof value === 'boolean') return literal(value, BOOLEAN);
  if (typeof value === 'string') return literal(Buffer.from(value).toString(), STRING);
  if (typeof value === 'number')
    return (Number.isSafeInteger(value) && integerLiteral(BigInt(value))) || literal(value, DOUBLE);
  if (value instanceof Uint8Array) return literal(Uint8Array.from(value), BYTES);
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return literal(fromNanos(BigInt(value.getTime()) * 1_000_000n, dialect.timestamp), dialect.timestamp);
  }
  if (typeof value === 'bigint' && digitCount(value) <= MAX_DECIMAL_PRECISION) {
    return literal(value, fitInteger(value, BIGINT) === undefined ? decimal(digitCount(value), 0) : BIGINT);
  }
  if (value === undefined) throw new SqlError('invalid', 'No value was given for this parameter', { span });
  const hint = 'Give null, a boolean, a number, a bigint of up to 38 digits, a string, a Uint8Array or a valid Date';
  throw new SqlError('type', 'The value given for this parameter has no SQL type', { span, hint });
}
