import { counted, grouped } from '../../errors/wording.js';
import type { Region, Venn } from '../../session/insight/venn.js';
import { displayRows } from '../cells.js';
import { escapeControls } from '../escape.js';
import type { Palette } from '../palette.js';
import { clipToWidth, displayWidth, padToWidth } from '../width.js';

const TITLES = ['only left', 'in both', 'only right'];
const NARROWEST = 18;
const WIDEST = 32;

function samplesOf({ samples, distinct }: Region, { shape }: Venn): string {
  const rows = samples.flatMap((batch) => displayRows(batch, shape));
  const texts = rows.map((row) => row.map((cell) => (cell === '' ? "''" : (cell ?? 'NULL'))).join(', '));
  const shown = shape.columns.length > 1 ? texts.map((text) => `(${text})`) : texts;
  return [...shown, ...(distinct > samples.length ? ['…'] : [])].join(', ');
}

function factsOf(region: Region, index: number, venn: Venn): string[] {
  const { distinct, leftRows, rightRows, kept } = region;
  const rows =
    index === 1
      ? [counted(leftRows, 'left row'), counted(rightRows, 'right row')]
      : [counted(leftRows + rightRows, 'row'), ''];
  const verdict = kept > 0 ? `✓ keeps ${grouped(kept)}` : '';
  return [TITLES[index], `${grouped(distinct)} distinct`, ...rows, samplesOf(region, venn), verdict];
}

/** Two overlapping frames. A part that gives rows to the result is shaded, so that it shows without colour too. */
export function drawVenn(venn: Venn, screenWidth: number, palette: Palette): string[] {
  const { regions, words } = venn;
  const facts = regions.map((region, i) => factsOf(region, i, venn));
  const roomy = Math.max(NARROWEST, ...facts.flat().map(displayWidth));
  const inner = Math.max(Math.min(roomy, WIDEST, Math.floor((screenWidth - 5) / 3) - 4), 6);
  const cell = (region: number, line: number): string => {
    const text = padToWidth(clipToWidth(facts[region][line], inner), inner);
    if (regions[region].kept === 0) return `  ${palette.faint(text)}  `;
    return palette.added(`▒ ${line === 0 ? palette.strong(text) : text} ▒`);
  };
  const rule = (title = ''): string => (title ? `─ ${title} ` : '').padEnd(inner + 4, '─');
  const margin = (region: number): string =>
    regions[region].kept > 0 ? palette.added('▒'.repeat(inner + 4)) : ' '.repeat(inner + 4);
  const operand = (name: string, sql: string): string =>
    `${palette.strong(name.padEnd(7))}${clipToWidth(escapeControls(sql), screenWidth - 8)}`;
  const kept = regions.reduce((sum, region) => sum + region.kept, 0);
  return [
    operand('left', venn.left),
    operand('right', venn.right),
    `╭${rule('left')}─${rule()}╮`,
    `│${margin(0)}╭${rule()}┼${rule('right')}╮`,
    ...facts[0].map((_, line) => `│${cell(0, line)}│${cell(1, line)}│${cell(2, line)}│`),
    `╰${rule()}┼${rule()}╯${margin(2)}│`,
    ` ${' '.repeat(inner + 4)}╰${rule()}─${rule()}╯`,
    `${palette.strong(words)} keeps ${counted(kept, 'row')}.`,
  ];
}
