import type { CatalogObject, ConnectorTable, View } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Cluster } from '../../gateway/cluster.js';
import type { EditedText } from '../../gateway/translate/edits.js';
import { type LocalRelation, readsOf } from '../../gateway/translate/reads.js';
import { asLookup, asValues, counterDefinition, fieldThatHolds } from '../../gateway/translate/rows.js';
import { type Substitute, type Translation, translate } from '../../gateway/translate/translate.js';
import { tableNameOfPath } from '../../plan/build/from/file-requests.js';
import { queryOfView } from '../../plan/build/from/views.js';
import type { Query, Relation, Statement } from '../../syntax/ast.js';
import { quoteName, quoteString } from '../../syntax/quote.js';
import type { Run } from '../statements/run.js';
import { readCells, tableNamed } from './local-cells.js';

interface Shipment {
  /** What the cluster's copy was made from. Absent if that may change unseen, as a file does. */
  readonly object: CatalogObject | undefined;
  /** Whether Flink can plan a correlated subquery over it. */
  readonly correlatable: boolean;
  /** The statements that remove it. */
  readonly drops: readonly string[];
}

/** Starts the names of the objects that setsql makes for itself on a cluster. */
export const HELPER_PREFIX = 'setsql$';
const MOST_VALUES_CELLS = 1000;

export const isClusterTable = (object: CatalogObject): object is ConnectorTable =>
  object.kind === 'connector' && !object.provider;

/**
 * Keeps the cluster's session in step with the local catalog. A table, view or file goes there as a temporary view
 * when a statement first reads it, and again once it has changed.
 */
export class Shipments {
  /** Whether a column has been sent as a wider type than its own. */
  widened = false;
  readonly #cluster: Cluster;
  readonly #shipped = new Map<string, Shipment>();
  /** The names that views made on the cluster read. */
  readonly #readByCluster = new Set<string>();
  /** By the text that named them. */
  readonly #fileViews = new Map<string, string>();

  constructor(cluster: Cluster) {
    this.#cluster = cluster;
  }

  /** Sends what a statement reads, and gives the statement's text for Flink. */
  async prepare(
    root: Statement | Query,
    text: string,
    translation: Translation,
    run: Run,
    seen = new Set<CatalogObject>(),
  ): Promise<EditedText> {
    const { names, relations } = readsOf(root, text);
    const known = (name: string): boolean => objectsNamed(name, run).length > 0;
    const wanted = [...names].every(known) ? names : [...names, ...this.#readByCluster];
    await this.ship(wanted, translation.correlated, run, seen);
    if (/^(CREATE|ALTER)\b[^(]*\bVIEW\b/i.test(text)) for (const name of names) this.#readByCluster.add(name);
    const substitutes: Substitute[] = [];
    for (const relation of relations)
      substitutes.push(await this.#shipRelation(relation, text, translation.correlated, run));
    return translation.render(substitutes);
  }

  async ship(names: Iterable<string>, correlated: boolean, run: Run, seen = new Set<CatalogObject>()): Promise<void> {
    for (const object of [...names].flatMap((name) => objectsNamed(name, run))) {
      if (seen.has(object)) continue;
      seen.add(object);
      if (object.kind === 'view' && !shipsAsRows(object, correlated)) {
        await this.#shipView(object, correlated, run, seen);
      } else if (!this.#isCurrent(object, correlated)) {
        const { name } = object;
        if (isClusterTable(object)) await this.#shipDefinition(object, run);
        else await this.#shipRows(name, tableNamed(name), holdsItsRows(object) ? object : undefined, correlated, run);
      }
    }
  }

  /** Notes a table that the user's own statement made on the cluster. */
  adopt(table: ConnectorTable): void {
    const drop = `DROP ${table.temporary ? 'TEMPORARY ' : ''}TABLE IF EXISTS ${quoteName(table.name)}`;
    this.#shipped.set(table.name, { object: table, correlatable: true, drops: [drop] });
  }

  /** Leaves an object to the cluster from now on. */
  disown(name: string): void {
    this.#shipped.delete(name);
  }

  /** Removes the copies of objects that were dropped here. */
  async prune(run: Run): Promise<void> {
    for (const name of this.#shipped.keys()) {
      if (!name.startsWith(HELPER_PREFIX) && !objectsNamed(name, run).some((object) => object.name === name))
        await this.remove(name, run);
    }
  }

  #isCurrent(object: CatalogObject, correlated: boolean): boolean {
    const shipment = this.#shipped.get(object.name);
    return shipment?.object === object && (shipment.correlatable || !correlated);
  }

  async #shipView(view: View, correlated: boolean, run: Run, seen: Set<CatalogObject>): Promise<void> {
    const query = queryOfView(view);
    const { names, relations } = readsOf(query, view.sql);
    const translation = await translate(query, view.sql, { ...run.environment, strict: false });
    const needs = { ...translation, correlated: correlated || translation.correlated };
    if (this.#isCurrent(view, false) && relations.length === 0) return this.ship(names, needs.correlated, run, seen);
    const { sql } = await this.prepare(query, view.sql, needs, run, seen);
    const columns = view.fields.map(({ name }) => quoteName(name)).join(', ');
    await this.#create(
      view.name,
      { object: view, correlatable: false },
      [['VIEW', view.name, `(${columns}) AS ${sql}`]],
      run,
    );
  }

  #shipDefinition(table: ConnectorTable, run: Run): Promise<void> {
    const { dialect } = run.engine;
    const columns = table.fields.map(
      ({ name, type, nullable }) =>
        `${quoteName(name)} ${dialect.declaredTypeName(type)}${nullable ? '' : ' NOT NULL'}`,
    );
    const options = [...table.options].map(([key, value]) => `${quoteString(key)} = ${quoteString(value)}`);
    const definition = `(${columns.join(', ')}) WITH (${options.join(', ')})`;
    return this.#create(table.name, { object: table, correlatable: true }, [['TABLE', table.name, definition]], run);
  }

  async #shipRelation(relation: LocalRelation, text: string, correlated: boolean, run: Run): Promise<Substitute> {
    const typed = text.slice(relation.span.start, relation.span.end);
    const name = this.#fileViews.get(typed) ?? `${HELPER_PREFIX}file${this.#fileViews.size + 1}`;
    this.#fileViews.set(typed, name);
    await this.#shipRows(name, { ...relation, alias: undefined }, undefined, correlated, run);
    const { alias, span } = relation;
    const columns = alias?.columns ? `(${alias.columns.map((column) => quoteName(column.text)).join(', ')})` : '';
    const called = alias?.name.text ?? (relation.kind === 'fileName' ? tableNameOfPath(relation.path) : '');
    const afterTable = /\bTABLE\s*$/i.test(text.slice(Math.max(span.start - 40, 0), span.start));
    const suffix = called && !afterTable ? ` AS ${quoteName(called)}${columns}` : '';
    return { ...span, kind: relation.kind, text: ` ${quoteName(name)}${suffix}` };
  }

  async #shipRows(
    name: string,
    from: Relation,
    object: CatalogObject | undefined,
    correlated: boolean,
    run: Run,
  ): Promise<void> {
    const label = name.startsWith(HELPER_PREFIX) ? 'this file' : `'${name}'`;
    const { fields: declared, columns } = await readCells(from, label, run);
    const fields = declared.map((field, i) => fieldThatHolds(field, columns[i]));
    this.widened ||= fields.some((field, i) => field !== declared[i]);
    const rows = columns[0].length;
    if (!correlated && rows * fields.length <= MOST_VALUES_CELLS) {
      return this.#create(
        name,
        { object, correlatable: false },
        [['VIEW', name, `AS ${asValues(fields, columns)}`]],
        run,
      );
    }
    const counter = `${HELPER_PREFIX}rows$${name}`;
    const parts = [
      ['TABLE', counter, counterDefinition(rows)],
      ['VIEW', name, `AS ${asLookup(fields, columns, counter)}`],
    ] as const;
    return this.#create(name, { object, correlatable: true }, parts, run);
  }

  async #create(
    name: string,
    shipment: Omit<Shipment, 'drops'>,
    parts: readonly (readonly [noun: string, name: string, definition: string])[],
    run: Run,
  ): Promise<void> {
    await this.remove(name, run);
    const drops = parts.map(([noun, part]) => `DROP TEMPORARY ${noun} IF EXISTS ${quoteName(part)}`);
    // Until it is whole, it counts as out of date.
    this.#shipped.set(name, { object: undefined, correlatable: false, drops });
    try {
      for (const [noun, part, definition] of parts)
        await this.#cluster.ask(`CREATE TEMPORARY ${noun} ${quoteName(part)} ${definition}`, run.context.signal);
    } catch (error) {
      if (!(error instanceof SqlError) || error.code !== 'gateway') throw error;
      throw new SqlError('gateway', `Cannot send '${name}' to the cluster. ${error.message}`, {
        notes: error.notes,
        hint: error.hint,
      });
    }
    this.#shipped.set(name, { ...shipment, drops });
  }

  async remove(name: string, { context }: Run): Promise<void> {
    for (const drop of this.#shipped.get(name)?.drops ?? []) await this.#cluster.ask(drop, context.signal);
    this.#shipped.delete(name);
  }
}

/** The object of that very name if there is one, else those in another letter case. */
export function objectsNamed(name: string, { environment }: Run): readonly CatalogObject[] {
  const objects = environment.catalog.find(name);
  const exact = objects.find((object) => object.name === name);
  return exact ? [exact] : objects.slice(0, 1);
}

function shipsAsRows(view: View, correlated: boolean): boolean {
  return view.dialect !== 'flink' || (correlated && holdsItsRows(view));
}

/** Whether the rows can change only with the object itself. */
function holdsItsRows(object: CatalogObject): boolean {
  if (object.kind !== 'view') return object.kind === 'table';
  const { names, relations } = readsOf(queryOfView(object), object.sql);
  return names.size === 0 && relations.length === 0;
}
