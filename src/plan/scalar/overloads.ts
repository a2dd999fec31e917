import { DIALECTS } from '../../dialect/dialects.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Param } from '../../functions/definition.js';
import { type Overload, signatureOf } from '../../functions/registry.js';
import { isMoment, isNumeric, isText, type SqlType } from '../../types/sql-type.js';
import { type Rules, strictError } from './rules.js';

export interface Match {
  readonly overload: Overload;
  /** What each argument is cast to. */
  readonly types: readonly SqlType[];
}

/** One for each of `count` arguments, if the overload takes that many. */
export function paramsFor({ params }: Overload, count: number): Param[] | undefined {
  const names = Object.keys(params);
  const required = names.filter((name) => !name.endsWith('?') && !name.startsWith('...')).length;
  if (count < required || (count > names.length && !names.at(-1)?.startsWith('...'))) return undefined;
  return Array.from({ length: count }, (_, i) => params[names[Math.min(i, names.length - 1)]]);
}

const FAMILIES = [isNumeric, isText, isMoment];

/** Nothing for a type that stays, little for a cast among numbers or among dates, and more for any other. */
function costOf(from: SqlType, to: SqlType): number {
  if (from.kind === to.kind || from.kind === 'null') return 0;
  return FAMILIES.some((isMember) => isMember(from) && isMember(to)) ? 1 : 10;
}

type Conversion = (type: SqlType, param: Param) => SqlType | undefined;

function cheapest(overloads: readonly Overload[], given: readonly SqlType[], convert: Conversion): Match | undefined {
  let best: (Match & { cost: number }) | undefined;
  for (const overload of overloads) {
    const types = paramsFor(overload, given.length)?.map((param, i) => convert(given[i], param));
    if (!types?.every((type) => type !== undefined)) continue;
    const cost = types.reduce((sum, type, i) => sum + costOf(given[i], type), 0);
    if (!best || cost < best.cost) best = { overload, types, cost };
  }
  return best;
}

const byAnyDialect: Conversion = (type, param) =>
  Object.values(DIALECTS).reduce<SqlType | undefined>(
    (found, { types }) => found ?? types.argument(type, param),
    undefined,
  );

/** Prefers the engine's own forms and casts; unless strict, then takes the other engine's. Errors carry no span. */
export function resolveOverload(
  name: string,
  overloads: readonly Overload[],
  given: readonly SqlType[],
  rules: Rules,
): Match {
  const native = overloads.filter((overload) => overload.native);
  const own = cheapest(native, given, rules.dialect.types.argument);
  if (own) return own;
  const borrowed = cheapest(native, given, byAnyDialect) ?? cheapest(overloads, given, byAnyDialect);
  if (borrowed && !rules.strict) return borrowed;
  if (native.length === 0 && rules.strict) {
    const { instead, only, name: usualName, aliases } = borrowed?.overload ?? overloads[0];
    const spelling =
      instead ?? aliases?.[rules.dialect.name]?.[0] ?? (only && only !== rules.dialect.name ? undefined : usualName);
    throw strictError(name, spelling && `Write ${spelling}`, rules);
  }
  throw misuseError(name, native.length > 0 ? native : overloads, given, rules);
}

function misuseError(
  name: string,
  overloads: readonly Overload[],
  given: readonly SqlType[],
  { dialect }: Rules,
): SqlError {
  const fitting = overloads.find((overload) => paramsFor(overload, given.length));
  if (!fitting) {
    const hint = `Write ${[...new Set(overloads.map((overload) => signatureOf(name, overload)))].join(' or ')}`;
    return new SqlError('type', `${name} cannot take ${given.length} argument${given.length === 1 ? '' : 's'}`, {
      hint,
    });
  }
  const params = paramsFor(fitting, given.length) as Param[];
  const wrong = params.findIndex((param, i) => !dialect.types.argument(given[i], param));
  const wanted = WANTED[params[wrong]] ?? `a ${params[wrong]}`;
  const subject = `${fitting.notation ? 'Operand' : 'Argument'} ${wrong + 1} of ${name}`;
  return new SqlError('type', `${subject} must be ${wanted}, not ${dialect.typeName(given[wrong])}`, {
    hint: 'Cast it',
  });
}

const WANTED: Readonly<Partial<Record<Param, string>>> = {
  text: 'text',
  bytes: 'text or bytes',
  int: 'an integer',
  bigint: 'an integer',
  integer: 'an integer',
  exact: 'an integer or a decimal',
  double: 'a number',
  moment: 'a date or a time',
  interval: 'an interval',
};
