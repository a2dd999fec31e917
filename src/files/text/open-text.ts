import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import { type Field, isText, type SqlType } from '../../types/sql-type.js';
import { compareValues } from '../../types/value.js';
import { declaredReading, inferReading, mayGroupWithPoints } from '../cells/infer.js';
import { Family } from '../cells/shape.js';
import type { FileSource } from '../file-source.js';
import { NoColumnsError, refusal } from '../io/errors.js';
import { type Input, type LaidOutFile, layOut } from './layouts.js';
import type { TextOptions } from './options.js';
import { type TextFile, textBytesOf } from './parse-files.js';
import { type Survey, surveyFiles } from './survey.js';
import { SurveyCache } from './survey-cache.js';
import { type TextColumn, textSource } from './text-source.js';

/** A parsed file holds its text, and about as much again in vectors. */
const KEPT_PER_TEXT_BYTE = 2;
const USUAL_BYTES_PER_CELL = 10;

/** Reads the files once to find their columns and types. `path` is what the user called them. */
export async function inferText(
  path: string,
  inputs: readonly Input[],
  options: TextOptions,
  context: RunContext,
): Promise<FileSource> {
  const survey = await SurveyCache.of(context).get(
    inputs.map(({ content }) => content.file),
    [inputs.map(({ format }) => format), { ...options, types: undefined }],
    KEPT_PER_TEXT_BYTE * textBytesOf(inputs),
    context,
    async (room) => {
      const files: LaidOutFile[] = [];
      for (const input of inputs) {
        files.push(await layOut(input, options));
        await checkpoint(context);
      }
      return surveyFiles(files, options, room, context);
    },
  );
  for (const notice of survey.notices) context.notify(notice);
  const columns =
    survey.fields.length > 0 ? inferColumns(path, survey, options, context) : emptyColumns(path, survey, options);
  if (columns.length === 0) context.notify(`'${path}' has no rows to name its columns; the option types names them.`);
  if (survey.rules.isSpark && inputs[0].format !== 'csv')
    columns.sort((a, b) => compareValues(a.field.name, b.field.name));
  return textSource({ files: survey.files, columns, badValues: options.badValues, estimatedRows: survey.rows, survey });
}

function inferColumns(
  path: string,
  { fields, rules }: Survey,
  options: TextOptions,
  { notify }: RunContext,
): TextColumn[] {
  const given = givenTypes(
    path,
    fields.map(({ name }) => name),
    options,
  );
  const doubtsPoints = mayGroupWithPoints(
    fields.map(({ shape }) => shape),
    rules,
  );
  return fields.map(({ name, keys, shape }, i) => {
    const { doubt, ...inferred } = inferReading(shape, rules, doubtsPoints);
    const type = given.get(i);
    if (doubt && !type) notify(`Kept column '${name}' of '${path}' as text: ${doubt}.`);
    if (doubt && type && !isText(type)) throw refusal(path, `column '${name}' is ambiguous: ${doubt}`);
    const reading = type ? declaredReading(type, options.notations, inferred) : inferred;
    const isBlank = !shape && !type && rules.families !== Family.none && !rules.isSpark;
    return { field: { name, type: reading.type, nullable: true }, reading, keys, isBlank };
  });
}

function givenTypes(path: string, names: readonly string[], { types }: TextOptions): Map<number, SqlType> {
  return new Map(
    types.map(([name, type]) => {
      const position = names.includes(name)
        ? names.indexOf(name)
        : names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
      if (position >= 0) return [position, type];
      throw new SqlError('name', `The option types names '${name}', which is not a column of '${path}'`, {
        hint: didYouMean(name, names),
      });
    }),
  );
}

/** JSON with no rows is a table with no rows. A CSV file without even a header is more likely a failed export. */
function emptyColumns(path: string, { files, rows }: Survey, { types, notations }: TextOptions): TextColumn[] {
  const isEmptyJson = rows === 0 && files.every(({ syntax }) => syntax.kind === 'json');
  if (types.length === 0 && !isEmptyJson) throw new NoColumnsError(path);
  return types.map(([name, type]) => ({
    field: { name, type, nullable: true },
    reading: declaredReading(type, notations),
    keys: [],
  }));
}

/** Columns by position in CSV, and by name in JSON. */
export function declaredColumns(
  fields: readonly Field[],
  files: readonly Pick<TextFile, 'syntax'>[],
  options: TextOptions,
): TextColumn[] {
  return fields.map((field, position) => ({
    field,
    reading: declaredReading(field.type, options.notations),
    keys: files.map(({ syntax }) => (syntax.kind === 'csv' ? position : field.name)),
  }));
}

/** Files whose columns are known, so nothing is read before the scan but a header. */
export async function declareText(
  fields: readonly Field[],
  inputs: readonly Input[],
  options: TextOptions,
  optionsFor: (input: Input) => TextOptions,
): Promise<FileSource> {
  const files: TextFile[] = [];
  for (const input of inputs) files.push(await declaredLayout(input, fields.length, optionsFor(input)));
  const estimatedRows = Math.ceil(textBytesOf(files) / (USUAL_BYTES_PER_CELL * fields.length));
  return textSource({
    files,
    columns: declaredColumns(fields, files, options),
    badValues: options.badValues,
    estimatedRows,
  });
}

async function declaredLayout(input: Input, width: number, options: TextOptions): Promise<TextFile> {
  const { csv, chunkBytes } = options;
  if (input.format === 'csv' && !csv.header) {
    return { content: input.content, chunkBytes, start: 0, syntax: { delimiter: ',', ...csv, kind: 'csv', width } };
  }
  const file = await layOut(input, options);
  return file.syntax.kind === 'csv' ? { ...file, syntax: { ...file.syntax, width } } : file;
}
