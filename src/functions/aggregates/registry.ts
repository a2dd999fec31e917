import { SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import type { SqlType } from '../../types/sql-type.js';
import { BITS } from './bits.js';
import { COUNTS } from './count.js';
import type { AggregateDefinition, BoundAggregate } from './definition.js';
import { EXTREMES } from './extremes.js';
import { IN_ORDER } from './in-order.js';
import { PERCENTILES } from './percentile.js';
import { STATISTICS } from './statistics.js';
import { SUMS } from './sum.js';

const DEFINITIONS = new Map<string, AggregateDefinition>();
for (const definition of [...COUNTS, ...SUMS, ...EXTREMES, ...STATISTICS, ...PERCENTILES, ...BITS, ...IN_ORDER]) {
  for (const name of [...(definition.names ?? []), ...(definition.sparkNames ?? [])]) DEFINITIONS.set(name, definition);
}

const WRITTEN_FOR_FLINK: Readonly<Record<string, string>> = {
  BOOL_AND: 'MIN(condition)',
  EVERY: 'MIN(condition)',
  BOOL_OR: 'MAX(condition)',
  ANY: 'MAX(condition)',
  SOME: 'MAX(condition)',
  COUNT_IF: 'COUNT(*) FILTER (WHERE condition)',
  MEDIAN: 'PERCENTILE(x, 0.5)',
};

const inFlink = (name: string, { names }: AggregateDefinition): boolean => names?.includes(name) === true;

/** Either dialect knows every name; `bindAggregate` refuses the other engine's under `--strict`. */
export function isAggregate(name: string): boolean {
  return DEFINITIONS.has(name.toUpperCase());
}

/** Chooses an aggregate for its argument types. COUNT(*) has none. Errors carry no span. */
export function bindAggregate(
  written: string,
  argTypes: readonly SqlType[],
  dialectName: string,
  strict: boolean,
): BoundAggregate {
  const name = written.toUpperCase();
  const definition = DEFINITIONS.get(name);
  if (!definition) throw new SqlError('name', `Unknown aggregate function '${written}'`);
  const flink = dialectName === 'flink' && inFlink(name, definition);
  if (strict && dialectName === 'flink' && !flink) {
    const instead = WRITTEN_FOR_FLINK[name] ?? definition.names?.[0];
    throw new SqlError('name', `Flink has no function ${name}`, { hint: instead && `Write ${instead}.` });
  }
  const [fewest, most] = definition.arity;
  if (argTypes.length < fewest || argTypes.length > most) {
    const wanted = fewest === most ? counted(most, 'argument') : `${fewest} or ${most} arguments`;
    throw new SqlError('type', `${name} takes ${wanted}, not ${argTypes.length}`, {
      hint: `Write ${name}(${definition.parameters}).`,
    });
  }
  return definition.bind({ name, argTypes, flink, strict });
}

export function listAggregates(dialectName: string): { name: string; signature: string; help: string }[] {
  return [...DEFINITIONS]
    .filter(([name, definition]) => dialectName !== 'flink' || inFlink(name, definition))
    .map(([name, { parameters, help }]) => ({ name, signature: `${name}(${parameters})`, help }));
}
