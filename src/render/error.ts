import { type Excerpt, positionAt } from '../errors/position.js';
import type { Note, Span, SqlError } from '../errors/sql-error.js';
import { escapeControls, escapeProse } from './escape.js';
import type { Paint, Palette } from './palette.js';
import { clipToWidth, displayWidth, glyphsOf } from './width.js';

interface ErrorContext {
  readonly palette: Palette;
  /** Absent when no statement is to blame. */
  readonly statement?: Excerpt;
  /** The script's file. */
  readonly origin?: string;
  readonly width?: number;
}

const DEFAULT_WIDTH = 160;
const LONGEST_MESSAGE = 2000;

const showSource = (text: string): string => escapeControls(text.replaceAll('\t', '    '));

function clipStart(text: string, width: number): string {
  const reversed = glyphsOf(text).reverse().join('');
  return glyphsOf(clipToWidth(reversed, width)).reverse().join('');
}

/** The line on which a span starts, clipped around it, and the marks beneath. */
function pointAt(statement: Excerpt, span: Span, mark: string, paint: Paint, context: ErrorContext): string[] {
  const { text } = statement;
  const number = String(positionAt(statement, span.start).line);
  const width = Math.max((context.width ?? DEFAULT_WIDTH) - number.length - 5, 20);
  const rest = text.slice(span.start, span.start + 4 * width).split(/[\r\n]/, 1)[0];
  const after = showSource(rest);
  const earlier = text.slice(Math.max(span.start - 4 * width, 0), span.start).split(/[\r\n]/);
  const lead = showSource(earlier[earlier.length - 1]);
  const before = clipStart(lead, width - Math.min(displayWidth(after) + 1, width >> 1));
  const room = width - displayWidth(before);
  const marked = Math.min(displayWidth(showSource(rest.slice(0, span.end - span.start))), room);
  const { faint } = context.palette;
  return [
    `${faint(` ${number} |`)} ${before}${clipToWidth(after, room)}`,
    `${faint(` ${' '.repeat(number.length)} |`)} ${' '.repeat(displayWidth(before))}${paint(mark.repeat(marked || 1))}`,
  ];
}

/** Only what a cluster says is laid out in lines. Any other line break came from the user's data. */
function showMessage(message: string, { code }: SqlError): string {
  if (code === 'gateway') return escapeProse(message);
  const half = LONGEST_MESSAGE / 2;
  const kept = message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  return escapeControls(kept);
}

function noteLines({ message, span }: Note, error: SqlError, context: ErrorContext): string[] {
  const { statement, palette } = context;
  const place = span && statement ? pointAt(statement, span, '-', palette.hint, context) : [];
  return [`  ${showMessage(message, error)}`, ...place];
}

function placeOf({ span }: SqlError, { statement, origin }: ErrorContext): string {
  if (!statement) return '';
  const { line, column } = positionAt(statement, span?.start ?? 0);
  return `${origin ? `${escapeControls(origin)}, ` : ''}line ${line}, column ${column}: `;
}

export function renderError(error: SqlError, context: ErrorContext): string {
  const { palette, statement } = context;
  const lines = [
    `${palette.error('[ERROR]')} ${placeOf(error, context)}${palette.strong(showMessage(error.message, error))}`,
    ...(error.span && statement ? pointAt(statement, error.span, '^', palette.error, context) : []),
    ...error.notes.flatMap((note) => noteLines(note, error, context)),
    ...(error.hint ? [`${palette.hint('Hint:')} ${showMessage(error.hint, error)}`] : []),
  ];
  return `${lines.join('\n')}\n`;
}
