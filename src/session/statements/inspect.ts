import type { CatalogObject } from '../../catalog/objects.js';
import type { Dialect } from '../../dialect/dialect.js';
import { LISTINGS, type Listing } from '../../dialect/listings.js';
import { SqlError } from '../../errors/sql-error.js';
import { likeMatcher } from '../../functions/patterns/like.js';
import { listFunctions } from '../../functions/registry.js';
import { requireObject } from '../../plan/build/lookup.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { Describe, Query, Show, ShowCreate } from '../../syntax/ast.js';
import { quoteName, quoteString } from '../../syntax/quote.js';
import type { Outcome } from '../outcome.js';
import { proseOutcome, type Run, tableOutcome } from './run.js';

function listed<Item>(dialect: Dialect, listing: Listing<Item>, items: readonly Item[]): Outcome {
  const heading = listing.map(([name, type]) => ({ name, type }));
  const rows = items.map((item) => listing.map(([, , cell]) => cell(item)));
  return tableOutcome(dialect, heading, rows);
}

export async function show({ what, like }: Show, { engine }: Run): Promise<Outcome> {
  const { dialect, catalog } = engine;
  if (what === 'jobs' || what === 'state') {
    const { fields, rows } = (await engine.loadStreaming())[what]();
    return tableOutcome(dialect, fields, rows);
  }
  const listings = LISTINGS[dialect.name];
  const matchers = like && listings.likePatterns(like.pattern.toLowerCase()).map((pattern) => likeMatcher(pattern));
  const chosen = <Item extends { readonly name: string }>(items: readonly Item[]): Item[] =>
    items
      .filter(({ name }) => !matchers || matchers.some((matches) => matches(name.toLowerCase())) !== like.negated)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (what === 'functions') return listed(dialect, listings.functions, chosen(listFunctions(dialect.name)));
  const objects = catalog.list().filter(({ kind }) => what === 'tables' || kind === 'view');
  return listed(dialect, listings[what], chosen(objects));
}

export async function describe({ subject }: Describe, { engine: { dialect }, environment }: Run): Promise<Outcome> {
  const query: Query =
    subject.kind === 'tableName' ? { kind: 'tableQuery', table: subject, span: subject.span } : subject;
  const declared =
    subject.kind === 'tableName' && subject.name.length === 1 ? requireObject(subject.name, environment).fields : [];
  const fields = declared.length > 0 ? declared : (await planQuery(query, environment)).schema;
  const spell = declared.length > 0 ? dialect.declaredTypeName : dialect.typeName;
  const columns = fields.map((field) => ({ ...field, typeName: spell(field.type) }));
  return listed(dialect, LISTINGS[dialect.name].columns, columns);
}

export function showCreate(statement: ShowCreate, { engine: { dialect }, environment }: Run): Outcome {
  const object = requireObject(statement.name, environment);
  if (statement.object === 'view' && object.kind !== 'view') {
    const span = statement.name.at(-1)?.span;
    throw new SqlError('name', `'${object.name}' is a table`, { span, hint: 'Write SHOW CREATE TABLE.' });
  }
  return proseOutcome(dialect, LISTINGS[dialect.name].createColumn, definitionOf(object, dialect));
}

const block = (lines: readonly string[]): string => `(\n  ${lines.join(',\n  ')}\n)`;

/** A statement that makes the object again. */
function definitionOf(object: CatalogObject, dialect: Dialect): string {
  const noun = object.kind === 'view' ? 'VIEW' : 'TABLE';
  const head = `CREATE ${object.temporary ? 'TEMPORARY ' : ''}${noun} ${quoteName(object.name)}`;
  if (object.kind === 'view')
    return `${head} ${block(object.fields.map(({ name }) => quoteName(name)))}\nAS ${object.sql}`;
  const columns = object.fields.map(
    ({ name, type, nullable }) => `${quoteName(name)} ${dialect.declaredTypeName(type)}${nullable ? '' : ' NOT NULL'}`,
  );
  const table = columns.length > 0 ? `${head} ${block(columns)}` : head;
  if (object.kind === 'table') return table;
  const quoted = (text: string): string => quoteString(text, dialect.lexer);
  const options = block([...object.options].map(([key, value]) => `${quoted(key)} = ${quoted(value)}`));
  return `${table}\n${object.provider ? `USING ${object.provider} OPTIONS` : 'WITH'} ${options}`;
}
