// Runs the prompt in a pseudo-terminal, and draws what is on its screen as docs/prompt.svg.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Terminal } from '../../test/shell/terminal.js';

const TYPED = ['\\demo', '(SELECT s FROM t1) EXCEPT (SELECT s FROM t2);', '\\venn', "\\why ('b')"];
const COLUMNS = 80;
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 18, 18];
const [BACKGROUND, FOREGROUND] = ['#1b1f27', '#dde1e8'];
const COLOURS = ['#1b1f27', '#f0797f', '#8fd08a', '#ecc57c', '#74b4f5', '#cf9bf0', '#68ccd6', '#dde1e8'];

/** Fonts leave gaps between line-drawing characters, so these are drawn: which sides of its cell each one reaches. */
const REACHES = {
  '─': 'lr',
  '│': 'ud',
  '╭': 'rd',
  '╮': 'ld',
  '╰': 'ru',
  '╯': 'lu',
  '┼': 'lrud',
  '├': 'udr',
  '└': 'ur',
};
const SIDES = {
  l: `h${-CELL_WIDTH / 2}`,
  r: `h${CELL_WIDTH / 2}`,
  u: `v${-CELL_HEIGHT / 2}`,
  d: `v${CELL_HEIGHT / 2}`,
};

const xOf = (column) => +(MARGIN + column * CELL_WIDTH).toFixed(1);
const yOf = (row) => MARGIN + row * CELL_HEIGHT;
const escapeXml = (text) => text.replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function styleOf(cell) {
  const colour = cell.isFgDefault() ? '' : ` fill="${COLOURS[cell.getFgColor() % 8]}"`;
  return colour + (cell.isBold() ? ' font-weight="bold"' : '') + (cell.isDim() ? ' opacity=".6"' : '');
}

/** Each character has its own x, so that columns line up in any font. */
function drawRow(line, row) {
  const texts = new Map();
  let [lines, shades] = ['', ''];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line.getCell(column);
    const character = cell.getChars().trim();
    if (character === '▒') {
      shades += `M${xOf(column)} ${yOf(row)}h${CELL_WIDTH}v${CELL_HEIGHT}h${-CELL_WIDTH}z`;
    } else if (character in REACHES) {
      for (const side of REACHES[character]) lines += `M${xOf(column + 0.5)} ${yOf(row + 0.5)}${SIDES[side]}`;
    } else if (character) {
      const style = styleOf(cell);
      texts.set(style, [...(texts.get(style) ?? []), { character, x: xOf(column) }]);
    }
  }
  const elements = [...texts].map(([style, cells]) => {
    const text = escapeXml(cells.map(({ character }) => character).join(''));
    return `<text x="${cells.map(({ x }) => x).join(' ')}" y="${yOf(row) + 13.5}"${style}>${text}</text>`;
  });
  return { elements, lines, shades };
}

function drawScreen({ buffer, cursor }) {
  const rows = Array.from({ length: cursor.row + 1 }, (_, row) => drawRow(buffer.getLine(row), row));
  const [width, height] = [xOf(COLUMNS) + MARGIN, yOf(rows.length) + MARGIN];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>A session at the setsql prompt</title>
<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>
<path d="${rows.map(({ shades }) => shades).join('')}" fill="${COLOURS[2]}" opacity=".4"/>
<path d="${rows.map(({ lines }) => lines).join('')}" stroke="${FOREGROUND}" opacity=".7"/>
<g font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="14" fill="${FOREGROUND}">
${rows.flatMap(({ elements }) => elements).join('\n')}
</g>
</svg>
`;
}

const folder = mkdtempSync(join(tmpdir(), 'setsql-screenshot-'));
const terminal = new Terminal({ folder, columns: COLUMNS, rows: 50 });
try {
  await terminal.untilPrompt();
  for (const text of TYPED) await terminal.enter(text);
  writeFileSync(new URL('../../docs/prompt.svg', import.meta.url), drawScreen(terminal));
} finally {
  await terminal.close();
  rmSync(folder, { recursive: true });
}
