import { isText } from '../../../types/sql-type.js';
import type { Expr } from '../../nodes.js';
import type { Context } from '../context.js';
import type { SourceColumn, Sources } from './sources.js';

// One `tbd` among the ids makes a file's column text. The ids of the file that it is compared with must then be
// read as they were written too: a cast would turn `007` into `7`, or fail on `tbd`.

const isBlank = ({ opened, position }: SourceColumn): boolean =>
  opened.source.isBlankAt?.(position) === true && !opened.asText.has(position);

/**
 * Marks the file columns behind one side to be read as text, if the other side is a file's text. A column with no
 * value is no reason for that: it takes the other side's type.
 */
export function noteComparison(left: Expr, right: Expr, { build: { lineage } }: Context): void {
  if (left.kind !== 'column' || right.kind !== 'column' || isText(left.type) === isText(right.type)) return;
  const [text, other] = isText(left.type) ? [left, right] : [right, left];
  const origins = lineage.fileColumnsOf(text.id);
  const cause = origins.find((origin) => !isBlank(origin));
  if (!cause) {
    for (const { opened, position } of origins) {
      if (!opened.borrowedTypes.has(position)) opened.borrowedTypes.set(position, other.type);
    }
    return;
  }
  for (const { opened, position } of lineage.fileColumnsOf(other.id)) {
    const inferred = opened.source.withTextAt ?? cause.opened.source.withTextAt;
    if (inferred && !opened.asText.has(position)) opened.asText.set(position, cause);
  }
}

export const countMarks = (sources: Sources): number =>
  sources.opened().reduce((sum, { asText, borrowedTypes }) => sum + asText.size + borrowedTypes.size, 0);

export function textNotices(sources: Sources): string[] {
  return sources
    .opened()
    .flatMap((opened) =>
      [...opened.asText].map(
        ([position, cause]) =>
          `Reading ${describe({ opened, position })} as text, to compare it with ${describe(cause)}`,
      ),
    );
}

const describe = ({ opened: { source, label }, position }: SourceColumn): string =>
  `column '${source.fields[position].name}' of '${label}'`;
