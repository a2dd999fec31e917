import { counted, grouped } from '../../errors/wording.js';
import type { Derivation } from '../../session/insight/why.js';
import { escapeControls } from '../escape.js';
import type { Palette } from '../palette.js';
import { clipToWidth, displayWidth, padToWidth } from '../width.js';

type Operation = NonNullable<Derivation['operation']>;

/** One line of the tree: what gives the row, and how many times. */
interface Step {
  readonly branch: string;
  readonly subject: string;
  readonly sum: string;
  readonly isOperator: boolean;
}

const MOST_STEPS = 200;

function arithmetic({ operator, all, operands, copies }: Operation): string {
  const counts = operands.map((operand) => grouped(operand.copies));
  const [first, ...others] = counts;
  const result = ` = ${grouped(copies)}`;
  if (operator === 'union') return (all ? counts.join(' + ') : `min(${counts.join(' + ')}, 1)`) + result;
  if (operator === 'intersect') return `min(${[...counts, ...(all ? [] : ['1'])].join(', ')})${result}`;
  return `max(${[all ? first : `min(${first}, 1)`, ...others].join(' - ')}, 0)${result}`;
}

function* stepsOf({ label, copies, operation }: Derivation, branch: string, indent: string): Generator<Step> {
  if (!operation || operation.later.length > 0) {
    const after = operation ? ` after ${operation.later.join(' and ')}` : '';
    yield { branch, subject: escapeControls(label), sum: counted(copies, 'copy', 'copies') + after, isOperator: false };
  }
  if (!operation) return;
  const isWrapped = operation.later.length > 0;
  const below = isWrapped ? `${indent}   ` : indent;
  yield {
    branch: isWrapped ? `${indent}└─ ` : branch,
    subject: operation.words,
    sum: arithmetic(operation),
    isOperator: true,
  };
  for (const [i, operand] of operation.operands.entries()) {
    const isLast = i === operation.operands.length - 1;
    yield* stepsOf(operand, below + (isLast ? '└─ ' : '├─ '), below + (isLast ? '   ' : '│  '));
  }
}

export function drawWhy(row: string, derivation: Derivation, screenWidth: number, palette: Palette): string[] {
  const { copies } = derivation;
  const verdict =
    copies === 0 ? 'is not in the result.' : `is in the result ${copies === 1 ? 'once' : `${grouped(copies)} times`}.`;
  const all = [...stepsOf(derivation, '', '')];
  const steps = all.slice(0, MOST_STEPS);
  const sumWidth = Math.min(Math.max(...steps.map(({ sum }) => sum.length)), screenWidth >> 1);
  const widest = Math.max(...steps.map(({ branch, subject }) => branch.length + displayWidth(subject)));
  const width = Math.min(widest, screenWidth - sumWidth - 4);
  const lines = steps.map(({ branch, subject, sum, isOperator }) => {
    const room = Math.max(width - branch.length, 13);
    const text = padToWidth(clipToWidth(subject, room), Math.min(room, widest - branch.length));
    return `${palette.faint(branch)}${isOperator ? palette.keyword(text) : text}   ${isOperator ? palette.strong(sum) : sum}`;
  });
  const rest = all.length > steps.length ? [`… and ${counted(all.length - steps.length, 'more line')}`] : [];
  return [`${escapeControls(row)} ${(copies > 0 ? palette.added : palette.removed)(verdict)}`, ...lines, ...rest];
}
