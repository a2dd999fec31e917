import type { CommonTable, Name, QualifiedName, With } from '../../syntax/ast.js';
import { isVolatile } from '../exprs.js';
import type { Plan } from '../nodes.js';
import { unsupportedError } from '../scalar/type-names.js';
import { exprsOf, inputsOf } from '../walk.js';
import { type Context, nested } from './context.js';
import { applyColumnList } from './from/aliases.js';
import { checkLetterCase, firstRepeated, foldCase, nameKey } from './names.js';
import { buildQuery } from './query.js';
import { checkQueryForm } from './strict.js';

/** The tables that WITH has defined so far, as a list from the latest back. */
export interface CommonTables {
  readonly name: string;
  readonly earlier?: CommonTables;
  /** Each call gives a plan with column ids of its own. */
  expand(reference: Name, depth: number): Plan;
}

export function withCommonTables({ tables, recursive, span }: With, outside: Context): Context {
  const repeated = firstRepeated(tables, ({ name }) => nameKey(name.text, outside));
  if (repeated) checkQueryForm('repeatedCommonTable', repeated.name.span, outside);
  let context = nested(outside, span);
  for (const table of tables) {
    const inside = recursive ? { ...context, commonTables: selfReference(table, context) } : context;
    context = { ...context, commonTables: { ...define(table, inside), earlier: context.commonTables } };
  }
  return context;
}

function define(table: CommonTable, context: Context): CommonTables {
  const build = (place: Context): Plan => applyColumnList(buildQuery(table.query, place), table, place);
  // A definition is checked even if nothing reads it; its first reader then gets that plan.
  let unused: Plan | undefined = build(context);
  return {
    name: table.name.text,
    expand(reference: Name, depth: number): Plan {
      const plan = unused ?? build(nested({ ...context, depth }, reference.span));
      if (!unused && context.dialect.queries.computesCommonTablesOnce && holdsRandomValue(plan)) {
        const feature = 'reading a table of WITH twice when it holds random values';
        throw unsupportedError({ kind: 'unsupported', feature, span: reference.span });
      }
      unused = undefined;
      return plan;
    },
  };
}

function holdsRandomValue(root: Plan): boolean {
  const pending = [root];
  for (let plan = pending.pop(); plan; plan = pending.pop()) {
    if (exprsOf(plan).some(isVolatile)) return true;
    for (const input of inputsOf(plan)) pending.push(input);
  }
  return false;
}

function selfReference(table: CommonTable, context: Context): CommonTables {
  return {
    name: table.name.text,
    earlier: context.commonTables,
    expand({ span }: Name): Plan {
      throw unsupportedError({ kind: 'unsupported', feature: 'recursive queries', span });
    },
  };
}

export function commonTablesInReach({ commonTables }: Context): CommonTables[] {
  const tables: CommonTables[] = [];
  for (let table = commonTables; table; table = table.earlier) tables.push(table);
  return tables;
}

export function findCommonTable(name: QualifiedName, context: Context): CommonTables | undefined {
  if (name.length > 1) return undefined;
  const [{ text, span }] = name;
  const key = nameKey(text, context);
  let alike: CommonTables | undefined;
  for (let table = context.commonTables; table; table = table.earlier) {
    if (nameKey(table.name, context) === key) return table;
    if (foldCase(table.name) === foldCase(text)) alike ??= table;
  }
  // The engine would take a table that is spelt exactly so.
  if (!alike || context.catalog.find(text).some((object) => object.name === text)) return undefined;
  checkLetterCase(alike.name, span, context);
  return alike;
}
