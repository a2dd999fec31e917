import { basename } from 'node:path';
import { SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import type { Expression, FileName, TableFunction, TableName } from '../../../syntax/ast.js';
import { bindExpression } from '../../scalar/bind.js';
import { unsupportedError } from '../../scalar/type-names.js';
import type { FileRequest, PlanEnvironment, SourceRequest } from '../environment.js';
import { foldCase } from '../names.js';

export type FileRelation = FileName | TableFunction | TableName;

type Binding = Pick<PlanEnvironment, 'dialect' | 'strict' | 'parameters'>;

/** Each table function's format. `read_file` goes by the extension. */
const READERS: ReadonlyMap<string, string | undefined> = new Map([
  ['read_csv', 'csv'],
  ['read_json', 'json'],
  ['read_parquet', 'parquet'],
  ['read_file', undefined],
]);

const NESTED_READERS = /^(unnest|(pos)?explode(_outer)?|inline(_outer)?)$/;
const PATH_FORMATS: ReadonlySet<string> = new Set(['csv', 'json', 'parquet']);

/** Whether this is Spark's parquet.`path`. */
export const namesFile = ({ name }: TableName): boolean =>
  name.length === 2 && PATH_FORMATS.has(foldCase(name[0].text));

/** A file with no alias goes by its name up to the first dot, so that `orders.id` reads 'data/orders.csv'. */
export const tableNameOfPath = (path: string): string => basename(path).split('.')[0];

export function fileRequestOf(relation: FileRelation, binding: Binding): SourceRequest {
  switch (relation.kind) {
    case 'fileName':
      return { kind: 'file', path: relation.path, options: new Map() };
    case 'tableName':
      return requestOfPath(foldCase(relation.name[0].text), relation.name[1].text);
    case 'tableFunction':
      return requestOfCall(relation, binding);
  }
}

/** Spark reads csv.`path` with the defaults of USING csv: no header, and every column as text. */
function requestOfPath(provider: string, path: string): SourceRequest {
  if (provider === 'parquet') return { kind: 'file', path, format: provider, options: new Map() };
  const options = new Map([['path', path]]);
  return {
    kind: 'connector',
    table: { kind: 'connector', name: path, temporary: true, fields: [], provider, options },
  };
}

function requestOfCall({ name, args, span }: TableFunction, binding: Binding): FileRequest {
  const reader = foldCase(name.text);
  if (NESTED_READERS.test(reader)) {
    throw unsupportedError({ kind: 'unsupported', feature: `${reader.toUpperCase()}, which reads nested types`, span });
  }
  if (!READERS.has(reader)) {
    throw new SqlError('name', `Unknown table function '${name.text}'`, {
      span: name.span,
      hint: didYouMean(reader, READERS.keys()) ?? `Files are read by ${[...READERS.keys()].join(', ')}.`,
    });
  }
  const hint = `Write ${reader}('path', option => value, …).`;
  const [path, ...rest] = args;
  if (!path || path.name) throw new SqlError('invalid', `${reader} needs a path first`, { span, hint });
  const options = new Map<string, string>();
  for (const { name: option, value } of rest) {
    if (!option) throw new SqlError('invalid', `An option of ${reader} needs a name`, { span: value.span, hint });
    const key = foldCase(option.text);
    if (options.has(key)) throw new SqlError('invalid', `The option '${key}' is given twice`, { span: option.span });
    options.set(key, textOf(value, binding));
  }
  return { kind: 'file', path: textOf(path.value, binding), format: READERS.get(reader), options };
}

function textOf(node: Expression, binding: Binding): string {
  if (node.kind === 'string' || node.kind === 'boolean') return String(node.value);
  if (node.kind === 'number') return node.text;
  if (node.kind === 'parameter') {
    const { dialect, strict, parameters } = binding;
    const bound = bindExpression(node, { dialect, strict, parameters, intercept: () => undefined });
    if (bound.kind === 'literal' && typeof bound.value !== 'object') return String(bound.value);
  }
  throw new SqlError('invalid', 'A path or an option must be a text in single quotes, a number, TRUE or FALSE', {
    span: node.span,
  });
}
