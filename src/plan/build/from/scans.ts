import type { Span } from '../../../errors/sql-error.js';
import type { RowSource } from '../../../runtime/row-source.js';
import { STRING } from '../../../types/sql-type.js';
import { columnRef, literal } from '../../exprs.js';
import type { Expr, Plan, Scan } from '../../nodes.js';
import { newColumn, project } from '../../operators.js';
import { castTo } from '../../scalar/coerce.js';
import type { Context } from '../context.js';
import type { SourceRequest } from '../environment.js';

export function scanOf(source: RowSource, label: string): Scan {
  const schema = source.fields.map((field) => newColumn(field.name, field));
  return { kind: 'scan', schema, label, source, positions: schema.map((_, i) => i) };
}

/** Scans a file or a connector, with text in the columns that were found to need it. */
export function scanSource(request: SourceRequest, span: Span, context: Context): Plan {
  const { sources, lineage } = context.build;
  const opened = sources.get(request, span);
  const { source, label, asText, borrowedTypes } = opened;
  const scan = scanOf(asText.size > 0 && source.withTextAt ? source.withTextAt([...asText.keys()]) : source, label);
  if (scan.schema.length === 0) return withoutColumns(scan);
  const exprs = scan.schema.map(columnRef).map((expr, i): Expr => {
    if (asText.has(i)) return source.withTextAt ? expr : castTo(expr, STRING, 'explicit', context, span);
    const borrowed = borrowedTypes.get(i);
    return borrowed ? literal(null, borrowed) : expr;
  });
  const schema = scan.schema.map((column, i) =>
    exprs[i].kind === 'column' ? column : newColumn(column.name, exprs[i]),
  );
  const plan = exprs.every(({ kind }) => kind === 'column') ? scan : project(scan, schema, exprs);
  if (request.kind === 'file' || source.withTextAt) {
    for (const [position, column] of plan.schema.entries()) lineage.noteFileColumn(column, { opened, position });
  }
  return plan;
}

/** JSON with no rows names no columns, but a relation needs one. */
function withoutColumns(scan: Scan): Plan {
  const nothing = literal(null, STRING);
  return project(scan, [newColumn('column0', nothing)], [nothing]);
}
