import { type BoxStyle, COMPACT, TABLEAU } from './box/style.js';
import { renderProse } from './prose.js';
import type { Renderer } from './renderer.js';
import { renderReport } from './report.js';

async function boxRenderer(style: BoxStyle): Promise<Renderer> {
  const { renderBox } = await import('./box/render.js');
  return (result, context) => (result.prose ? renderProse(result) : renderBox(result, style, context));
}

/** Each format's code is loaded when it is first used. */
const FORMATS = {
  box: () => boxRenderer(TABLEAU),
  show: () => boxRenderer(COMPACT),
  report: async () => renderReport,
} satisfies Record<string, () => Promise<Renderer>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

const loaded: Partial<Record<FormatName, Promise<Renderer>>> = {};

export function rendererFor(format: FormatName): Promise<Renderer> {
  loaded[format] ??= FORMATS[format]();
  return loaded[format];
}
