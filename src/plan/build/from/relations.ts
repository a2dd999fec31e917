import { unreachable } from '../../../errors/sql-error.js';
import type { DerivedTable, Relation, TableName } from '../../../syntax/ast.js';
import { unsupportedError } from '../../scalar/type-names.js';
import type { NamedPlan } from '../clause/scope.js';
import { commonTablesInReach, findCommonTable } from '../common-tables.js';
import { type Context, nested } from '../context.js';
import { requireObject } from '../lookup.js';
import { buildQuery } from '../query.js';
import { checkQueryForm } from '../strict.js';
import { asTable } from './aliases.js';
import { type FileRelation, fileRequestOf, namesFile, tableNameOfPath } from './file-requests.js';
import { buildJoins } from './joins.js';
import { buildRange, isRange } from './range.js';
import { scanOf, scanSource } from './scans.js';
import { labelOf } from './sources.js';
import { expandView } from './views.js';

export function buildRelation(relation: Relation, context: Context): NamedPlan {
  context.build.spend(1, relation.span);
  switch (relation.kind) {
    case 'tableName':
      return namesFile(relation) ? buildFile(relation, context) : buildNamedTable(relation, context);
    case 'fileName':
      return buildFile(relation, context);
    case 'tableFunction':
      if (!isRange(relation)) return buildFile(relation, context);
      return asTable(buildRange(relation, context), relation.alias, undefined, context);
    case 'derivedTable':
      return buildDerivedTable(relation, context);
    case 'join':
      return buildJoins(relation, context);
    case 'unsupported':
      throw unsupportedError(relation);
    default:
      return unreachable(relation);
  }
}

function buildFile(relation: FileRelation, context: Context): NamedPlan {
  const request = fileRequestOf(relation, context);
  const name = tableNameOfPath(labelOf(request));
  return asTable(scanSource(request, relation.span, context), relation.alias, name, context);
}

function buildNamedTable({ name, alias, span }: TableName, context: Context): NamedPlan {
  const common = findCommonTable(name, context);
  if (common) return asTable(common.expand(name[0], context.depth), alias, common.name, context);
  const otherNames = (): string[] => commonTablesInReach(context).map((table) => table.name);
  const object = requireObject(name, context, otherNames);
  const plan =
    object.kind === 'table'
      ? scanOf(object, object.name)
      : object.kind === 'view'
        ? expandView(object, span, context)
        : scanSource({ kind: 'connector', table: object }, span, context);
  return asTable(plan, alias, object.name, context);
}

function buildDerivedTable({ query, alias, bracketed, span }: DerivedTable, context: Context): NamedPlan {
  if (!bracketed) checkQueryForm('unbracketedValues', span, context);
  const plan = buildQuery(query, nested(context, span));
  if (query.kind !== 'values') return asTable(plan, alias, undefined, context);
  // Flink names the only column of `(VALUES 1, 2) AS t` after the table.
  const namedAfterTable = plan.schema.length === 1 && context.dialect.queries.unnamedColumns === 'position';
  if (alias && !alias.columns && !query.alias && namedAfterTable) {
    return asTable(plan, { ...alias, columns: [alias.name] }, undefined, context);
  }
  return asTable(plan, alias, query.alias?.name.text, context);
}
