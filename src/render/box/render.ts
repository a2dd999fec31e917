import type { RowsOutcome } from '../../session/outcome.js';
import type { RenderContext } from '../renderer.js';
import { renderChangelogBox } from './changelog.js';
import type { BoxStyle } from './style.js';
import { renderWholeBox } from './whole.js';

export function renderBox(result: RowsOutcome, style: BoxStyle, context: RenderContext): AsyncIterable<string> {
  return (result.changelog ? renderChangelogBox : renderWholeBox)(result, style, context);
}
