import type { Span } from '../../../errors/sql-error.js';
import type { RowSource } from '../../../runtime/row-source.js';
import { STRING } from '../../../types/sql-type.js';
import { columnRef } from '../../exprs.js';
import type { Plan, Scan } from '../../nodes.js';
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
  const { source, label, asText } = opened;
  let plan: Plan = scanOf(asText.size > 0 && source.withTextAt ? source.withTextAt([...asText.keys()]) : source, label);
  if (asText.size > 0 && !source.withTextAt) {
    const exprs = plan.schema
      .map(columnRef)
      .map((expr, i) => (asText.has(i) ? castTo(expr, STRING, 'explicit', context, span) : expr));
    const schema = plan.schema.map((column, i) => (asText.has(i) ? newColumn(column.name, exprs[i]) : column));
    plan = project(plan, schema, exprs);
  }
  if (request.kind === 'file' || source.withTextAt) {
    for (const [position, column] of plan.schema.entries()) lineage.noteFileColumn(column, { opened, position });
  }
  return plan;
}
