import { rendererFor } from '../../src/render/formats.js';
import { NO_COLOURS } from '../../src/render/palette.js';
import { Engine } from '../../src/session/engine.js';

export async function textOf(pieces) {
  const buffers = [];
  for await (const piece of pieces) buffers.push(Buffer.from(piece));
  return Buffer.concat(buffers).toString();
}

/** A query's outcome, and the context to render it in. */
export async function resultOf(sql, options = {}) {
  const engine = await Engine.open({ threads: 1, ...options });
  return [await engine.run(sql), { ...engine.context({}), palette: NO_COLOURS }];
}

export async function render(format, sql, options) {
  return textOf((await rendererFor(format))(...(await resultOf(sql, options))));
}

export const lines = (...texts) => `${texts.join('\n')}\n`;
