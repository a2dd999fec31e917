import type { CatalogChange, CatalogObject, ConnectorTable, NewTable, View } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import { findObject, objectName, requireObject } from '../../plan/build/lookup.js';
import { nameKey } from '../../plan/build/names.js';
import { planInsert } from '../../plan/build/plan-insert.js';
import { planQuery } from '../../plan/build/plan-query.js';
import { planView } from '../../plan/build/plan-view.js';
import type { Plan } from '../../plan/nodes.js';
import type { CreateTable, CreateView, Drop } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';
import type { Outcome } from '../outcome.js';
import { loadConnectors } from '../sources.js';
import { declaredFields, derivedFields, optionMap } from './declarations.js';
import { startJob, startsJob } from './insert.js';
import { OK, type Run } from './run.js';
import { checkedRows, type TargetTable } from './target-table.js';

const nounOf = ({ kind }: CatalogObject): 'view' | 'table' => (kind === 'view' ? 'view' : 'table');

/** The changes that free a name for a new object, or `undefined` if IF NOT EXISTS finds it taken. */
export function makeRoom(
  statement: CreateTable | CreateView,
  name: string,
  { engine }: Run,
): CatalogChange[] | undefined {
  const target = engine.catalog
    .find(name)
    .find(
      (object) => object.temporary === statement.temporary && nameKey(object.name, engine) === nameKey(name, engine),
    );
  if (!target) return [];
  if (statement.ifNotExists) return undefined;
  const sameNoun = nounOf(target) === (statement.kind === 'createView' ? 'view' : 'table');
  if (!statement.orReplace || !sameNoun) {
    throw new SqlError('name', `The ${nounOf(target)} '${target.name}' already exists`, {
      span: statement.name.at(-1)?.span,
      hint: sameNoun ? 'Drop it first, or write CREATE OR REPLACE.' : 'Drop it first, or choose another name.',
    });
  }
  engine.streaming?.guardDrop(target);
  return [{ kind: 'drop', target }];
}

export async function createView(statement: CreateView, run: Run): Promise<Outcome> {
  const { engine, environment } = run;
  const { querySpan, temporary } = statement;
  const name = objectName(statement.name, environment);
  const room = makeRoom(statement, name, run);
  if (!room) return OK;
  const shape = await planView(statement, environment);
  const sql = run.text.slice(querySpan.start, querySpan.end);
  const view: View = { kind: 'view', name, temporary, sql, dialect: engine.dialect.name, ...shape };
  await engine.catalog.commit([...room, { kind: 'create', object: view }]);
  return OK;
}

export async function createTable(statement: CreateTable, run: Run): Promise<Outcome> {
  const { engine } = run;
  const name = objectName(statement.name, run.environment);
  const room = makeRoom(statement, name, run);
  if (!room) return OK;
  const { fields, plan } = await shapeOf(statement, run);
  const table = tableOf(statement, name, fields);
  if (table.kind === 'connector') (await loadConnectors(table, engine)).checkConnector(table);
  const creation: CatalogChange[] = [...room, { kind: 'create', object: table }];
  if (plan && statement.query && startsJob(statement.query, run)) return createWithJob(table, creation, plan, run);
  if (plan) {
    const rows = checkedRows(engine.execute(plan, run.context), table);
    if (table.kind === 'table') creation.push({ kind: 'append', target: table, rows });
    else
      await (await loadConnectors(table, engine)).writeConnector(
        table,
        rows,
        { overwrite: false },
        engine,
        run.context,
      );
  }
  await engine.catalog.commit(creation);
  return OK;
}

async function createWithJob(
  table: NewTable | ConnectorTable,
  creation: readonly CatalogChange[],
  plan: Plan,
  run: Run,
): Promise<Outcome> {
  // A job needs its sink to exist, and a replaced table could not be brought back if the job then failed.
  if (creation.length > 1) {
    const message = 'CREATE OR REPLACE TABLE … AS cannot replace a table in streaming mode';
    throw new SqlError('unsupported', message, { hint: 'Drop the table first.' });
  }
  const { catalog } = run.engine;
  await catalog.commit(creation);
  const sink = catalog
    .find(table.name)
    .find(({ name, temporary }) => name === table.name && temporary === table.temporary);
  try {
    return await startJob(plan, sink as TargetTable, run);
  } catch (error) {
    await catalog.commit([{ kind: 'drop', target: table }]);
    throw error;
  }
}

async function shapeOf(statement: CreateTable, { environment }: Run): Promise<{ fields: Field[]; plan?: Plan }> {
  const { query, span } = statement;
  if (!query) return { fields: declaredFields(statement, environment) };
  if (statement.columns.length > 0) {
    const fields = declaredFields(statement, environment);
    return { fields, plan: await planInsert({ query, span }, fields, environment) };
  }
  const plan = await planQuery(query, environment);
  const fields = derivedFields(plan.schema, query.span, environment);
  const untyped = fields.find(({ type }) => type.kind === 'null');
  if (untyped) {
    const hint = 'Give it one, as in CAST(NULL AS INT).';
    throw new SqlError('type', `The column '${untyped.name}' has no type`, { span: query.span, hint });
  }
  return { fields, plan };
}

function tableOf(statement: CreateTable, name: string, fields: readonly Field[]): NewTable | ConnectorTable {
  const { temporary, using } = statement;
  const options = optionMap(statement.options);
  const external = using ? [...options.keys()].some((key) => key.toLowerCase() === 'path') : options.size > 0;
  if (fields.length === 0 && !(using && external)) {
    throw new SqlError('invalid', `The table '${name}' needs at least one column`);
  }
  if (!external) return { kind: 'table', name, temporary, fields };
  return { kind: 'connector', name, temporary, fields, provider: using?.text, options };
}

export async function drop(statement: Drop, { engine, environment }: Run): Promise<Outcome> {
  if (statement.ifExists && !findObject(statement.name, environment)) return OK;
  const target = requireObject(statement.name, environment);
  const span = statement.name.at(-1)?.span;
  const noun = nounOf(target);
  if (noun !== statement.object && !(noun === 'view' && engine.dialect.queries.dropTableDropsViews)) {
    throw new SqlError('name', `'${target.name}' is a ${noun}`, { span, hint: `Write DROP ${noun.toUpperCase()}.` });
  }
  if (statement.temporary && !target.temporary) {
    if (statement.ifExists) return OK;
    throw new SqlError('name', `The ${noun} '${target.name}' is not temporary`, { span });
  }
  if (engine.strict && target.temporary && !statement.temporary && engine.dialect.queries.dropNeedsTemporary) {
    const hint = `Write DROP TEMPORARY ${noun.toUpperCase()}.`;
    throw new SqlError('invalid', `The ${noun} '${target.name}' is temporary`, { span, hint });
  }
  engine.streaming?.guardDrop(target);
  await engine.catalog.commit([{ kind: 'drop', target }]);
  return OK;
}
