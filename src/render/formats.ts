import type { CsvOutput } from '../files/csv/encode.js';
import { type BoxStyle, COMPACT, TABLEAU } from './box/style.js';
import { withOpColumn } from './cells.js';
import { renderProse } from './prose.js';
import type { Renderer } from './renderer.js';
import { renderReport } from './report.js';

const withBareProse =
  (render: Renderer): Renderer =>
  (result, context) =>
    result.prose ? renderProse(result) : render(result, context);

async function box(style: BoxStyle): Promise<Renderer> {
  const { renderBox } = await import('./box/render.js');
  return withBareProse((result, context) => renderBox(result, style, context));
}

// Threads read ahead, which would hold back the rows of a changelog.
async function csv(output: Partial<CsvOutput>): Promise<Renderer> {
  const { encodeCsv } = await import('../files/csv/encode.js');
  return (result, { workers }) => {
    const { columns, batches, style, changelog } = withOpColumn(result);
    return encodeCsv(columns, batches, { ...output, style }, changelog ? undefined : workers);
  };
}

async function json(array: boolean): Promise<Renderer> {
  const { encodeJson } = await import('../files/json/encode.js');
  return (result, { workers }) => {
    const { columns, batches, style, changelog } = withOpColumn(result);
    return encodeJson(columns, batches, { array, style }, changelog ? undefined : workers);
  };
}

/** Each format's code is loaded when it is first used. */
const FORMATS = {
  box: () => box(TABLEAU),
  show: () => box(COMPACT),
  vertical: async () => withBareProse((await import('./vertical.js')).renderVertical),
  markdown: async () => (await import('./markdown.js')).renderMarkdown,
  csv: () => csv({}),
  tsv: () => csv({ delimiter: '\t' }),
  spreadsheet: () => csv({ spreadsheet: true }),
  json: () => json(true),
  jsonl: () => json(false),
  report: async () => renderReport,
} satisfies Record<string, () => Promise<Renderer>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export const BOX_STYLES: Partial<Record<FormatName, BoxStyle>> = { box: TABLEAU, show: COMPACT };

const loaded: Partial<Record<FormatName, Promise<Renderer>>> = {};

export function rendererFor(format: FormatName): Promise<Renderer> {
  loaded[format] ??= FORMATS[format]();
  return loaded[format];
}
