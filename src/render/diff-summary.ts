import { counted, grouped, plural } from '../errors/wording.js';
import { type Difference, filesDiffer, forBoth, type Side } from '../session/diff/difference.js';
import { textRows } from './cells.js';
import { keyText } from './diff-sample.js';
import { escapeControls } from './escape.js';

/** The counts, once all of the differences have been read. */
export function summaryLines(difference: Difference): string[] {
  const { totals, key, columns, paths } = difference;
  const { rows, only, changed, withinTolerance } = totals;
  const same = rows[0] - only[0] - changed;
  const tolerated = withinTolerance > 0 ? `, ${grouped(withinTolerance)} of them within the tolerance` : '';
  const byColumn = totals.changedByColumn.flatMap((count, i) =>
    count > 0 ? `${columns[i].name} ${grouped(count)}` : [],
  );
  const counts = filesDiffer(difference)
    ? [
        ...forBoth((side) => `${counted(only[side], 'row')} only in ${paths[side]}, of ${grouped(rows[side])}`),
        ...(key.length > 0
          ? [`${counted(changed, 'row')} changed${changed > 0 ? ` (${byColumn.join(', ')})` : ''}`]
          : []),
        `${counted(same, 'row')} the same${tolerated}`,
      ]
    : [`No differences in ${counted(same, 'row')}${tolerated}`];
  const remarks = [
    ...forBoth((side) => unmatchedColumns(difference, side)),
    ...forBoth((side) => repeatedKeys(difference, side)),
  ];
  return [...counts, ...remarks.filter((remark) => remark !== undefined)].map(escapeControls);
}

function unmatchedColumns({ unmatchedColumns, paths }: Difference, side: Side): string | undefined {
  const names = unmatchedColumns[side];
  return names.length === 0
    ? undefined
    : `${plural(names.length, 'Column')} only in ${paths[side]}, not compared: ${names.join(', ')}`;
}

function repeatedKeys({ totals, paths, key, columns, style }: Difference, side: Side): string | undefined {
  const repeated = totals.repeatedKeys[side];
  if (!repeated) return undefined;
  const shape = { columns: key.map((column) => columns[column]), style };
  const example = keyText(textRows(repeated.first, shape)[0], shape);
  return `The key is not unique in ${paths[side]}: ${counted(repeated.count, 'duplicate key')}, ${repeated.count > 1 ? 'such as ' : ''}${example}`;
}
