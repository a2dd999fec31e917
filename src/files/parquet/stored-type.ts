import { type IntervalUnit, MAX_DECIMAL_PRECISION, type SqlType, UNBOUNDED } from '../../types/sql-type.js';

// Files keep these spellings for ever, so they belong to no dialect and do not follow changes to `SqlType`.

const PLAIN_KINDS = ['null', 'boolean', 'tinyint', 'smallint', 'int', 'bigint', 'float', 'double', 'date'] as const;
const SIZED_KINDS = ['char', 'varchar', 'binary', 'varbinary'] as const;

export function spellStoredType(type: SqlType): string {
  if ('from' in type) return `interval ${type.from} to ${type.to}`.toUpperCase();
  const name = type.kind.toUpperCase();
  if ('length' in type) return type.length === UNBOUNDED ? name : `${name}(${type.length})`;
  if ('scale' in type) return `${name}(${type.precision}, ${type.scale})`;
  return 'precision' in type ? `${name}${type.zoned ? '_LTZ' : ''}(${type.precision})` : name;
}

/** Gives nothing for a text that `spellStoredType` would not write. */
export function parseStoredType(text: string): SqlType | undefined {
  const [name, ...rest] = text.toLowerCase().split(/[(), ]+/);
  const type = name === 'interval' ? intervalType(rest[0], rest[2]) : typeNamed(name, rest.filter(Boolean).map(Number));
  return type && spellStoredType(type) === text ? type : undefined;
}

function intervalType(from: string, to: string): SqlType | undefined {
  const units = { from: from as IntervalUnit, to: to as IntervalUnit };
  const areAmong = (...known: string[]): boolean => known.includes(from) && known.indexOf(from) <= known.indexOf(to);
  if (areAmong('year', 'month')) return { kind: 'monthInterval', ...units };
  return areAmong('day', 'hour', 'minute', 'second') ? { kind: 'dayInterval', ...units } : undefined;
}

function typeNamed(name: string, [size, scale]: readonly number[]): SqlType | undefined {
  const isUpTo = (number: number, most: number): boolean => Number.isInteger(number) && number >= 0 && number <= most;
  const plain = PLAIN_KINDS.find((kind) => kind === name);
  if (plain) return { kind: plain };
  const sized = SIZED_KINDS.find((kind) => kind === name);
  if (sized) return isUpTo(size ?? 0, UNBOUNDED) ? { kind: sized, length: size ?? UNBOUNDED } : undefined;
  if (name === 'decimal') {
    const isValid = size > 0 && isUpTo(size, MAX_DECIMAL_PRECISION) && isUpTo(scale, size);
    return isValid ? { kind: 'decimal', precision: size, scale } : undefined;
  }
  if (!isUpTo(size, 9)) return undefined;
  if (name === 'timestamp_ltz') return { kind: 'timestamp', precision: size, zoned: true };
  return name === 'time' || name === 'timestamp' ? { kind: name, precision: size } : undefined;
}
