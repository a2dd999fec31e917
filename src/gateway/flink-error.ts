import { FLINK } from '../dialect/flink/dialect.js';
import { type Note, type Span, SqlError } from '../errors/sql-error.js';
import { Lexer } from '../syntax/lexer.js';

interface Cause {
  readonly type: string;
  readonly message: string;
}

const EXCEPTION = /^(?:Caused by: )?(?:(?:[\w$]+\.)+|(?=\w+(?:Exception|Error)\b))([\w$]+)(?:: (.*))?$/s;
const FRAMES = /^\s+(at [\w$./<>@-]+\(|\.\.\. \d+ more|Suppressed: |Caused by: ).*\n?/gm;
const NESTED_CLASS_NAMES = /^(?:(?:[\w$]+\.)+[\w$]+(?:Exception|Error): )+/;
const POSITION = /(?:From| ?at|At) line (\d+), column (\d+)(?: to line (\d+), column (\d+))?(?:: )?/;
/** Causes whose position is in the statement, and not in generated Java. */
const PLACED = /^(SqlParse|Parse|CalciteContext|Validation|TokenMgr|SqlValidate)/;
/** Causes that tell the user what was being attempted. */
const TELLING = /^(Validation|Table|Catalog)Exception$/;
const LONG_LISTS = /Was expecting|Available factory identifiers|Supported options:/;
const MOST_LINES = 4;
const LONGEST_LINE = 400;

/** Boils a Java stack trace down to its root cause. Any span counts in `sql`, the text that Flink was sent. */
export function errorFromTrace(trace: string, sql: string, keepTrace: boolean): SqlError {
  const messages = trace.replace(FRAMES, '');
  const causes = causesIn(messages);
  const root = causes.findLast(({ message }) => message !== '') ?? { type: '', message: messages };
  const message = shorten(root.message);
  const attempt = causes.findLast((cause) => TELLING.test(cause.type) && !shorten(cause.message).includes(message));
  const notes: Note[] = attempt ? [{ message: shorten(attempt.message).split('\n')[0] }] : [];
  if (keepTrace) notes.push({ message: trace });
  const placed = causes.find((cause) => PLACED.test(cause.type) && POSITION.test(cause.message));
  // The name of a plain Java exception is half of what it says, as in `FileNotFoundException: /data`.
  const named = root.type && !PLACED.test(root.type) && !/^(Sql|Table|Calcite|Catalog)/.test(root.type);
  return new SqlError('gateway', `Flink: ${named ? `${root.type}: ` : ''}${message}`, {
    span: placed && spanAt(placed.message, sql),
    notes,
  });
}

function causesIn(trace: string): Cause[] {
  return trace
    .split(/\n(?=Caused by: |End of exception on server side)|<Exception on server side:\s*|^Internal server error\.\n/)
    .flatMap((block) => {
      const [, type, message = ''] = EXCEPTION.exec(block.trim()) ?? [];
      return type ? { type, message: message.replace(NESTED_CLASS_NAMES, '') } : [];
    });
}

function shorten(message: string): string {
  const lines = message.split(LONG_LISTS)[0].replace(POSITION, '').split('\n');
  const kept = lines.filter((line) => line.trim() !== '').slice(0, MOST_LINES);
  return kept.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line)).join('\n');
}

function spanAt(message: string, sql: string): Span | undefined {
  const [, line, column, endLine, endColumn] = POSITION.exec(message) ?? [];
  const lineStarts = [0, ...Array.from(sql.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const start = lineStarts[Number(line) - 1] + Number(column) - 1;
  if (!(start >= 0 && start <= sql.length)) return undefined;
  const end = lineStarts[Number(endLine) - 1] + Number(endColumn);
  return {
    start,
    end: end > start ? Math.min(end, sql.length) : start + (new Lexer(sql.slice(start), FLINK.lexer).next()?.end ?? 0),
  };
}
