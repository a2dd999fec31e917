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
  readonly isOperator?: boolean;
}

const MOST_STEPS = 200;
const MOST_OPERANDS = 8;

/** In a long chain, one operand stands for all those that make no difference. */
function tellingOperands({ operator, operands }: Operation): readonly Derivation[] {
  if (operands.length <= MOST_OPERANDS) return operands;
  const idle = operator === 'intersect' ? operands.reduce((most, { copies }) => Math.max(most, copies), 0) : 0;
  const telling = operands.filter(({ copies }, i) => i === 0 || copies !== idle);
  const others = operands.length - telling.length;
  return others < 2 ? operands : [...telling, { label: `each of ${grouped(others)} other operands`, copies: idle }];
}

function arithmetic({ operator, all, copies }: Operation, operands: readonly Derivation[]): string {
  const terms = operands.map((operand) => grouped(operand.copies));
  const counts = terms.length > MOST_OPERANDS ? [...terms.slice(0, MOST_OPERANDS - 2), '…', ...terms.slice(-1)] : terms;
  const [first, ...others] = counts;
  const result = ` = ${grouped(copies)}`;
  if (operator === 'union') return (all ? counts.join(' + ') : `min(${counts.join(' + ')}, 1)`) + result;
  if (operator === 'intersect') return `min(${[...counts, ...(all ? [] : ['1'])].join(', ')})${result}`;
  return `max(${[all ? first : `min(${first}, 1)`, ...others].join(' - ')}, 0)${result}`;
}

/** A branch that would be indented further than `deepest` gets a number, and goes on as a tree of its own. */
function* stepsOf(root: Derivation, deepest: number): Generator<Step> {
  const trees = [root];

  function* branchSteps(derivation: Derivation, branch: string, indent: string): Generator<Step> {
    const { label, operation } = derivation;
    const copies = counted(derivation.copies, 'copy', 'copies');
    if (!operation) return yield { branch, subject: escapeControls(label), sum: copies };
    if (indent.length > deepest) return yield { branch, subject: `see [${trees.push(derivation) - 1}]`, sum: copies };
    if (operation.later.length > 0) {
      yield { branch, subject: escapeControls(label), sum: `${copies} after ${operation.later.join(' and ')}` };
      return yield* operationSteps(operation, `${indent}└─ `, `${indent}   `);
    }
    yield* operationSteps(operation, branch, indent);
  }

  function* operationSteps(operation: Operation, branch: string, indent: string): Generator<Step> {
    const operands = tellingOperands(operation);
    yield { branch, subject: operation.words, sum: arithmetic(operation, operands), isOperator: true };
    for (const [i, operand] of operands.entries()) {
      const isLast = i === operands.length - 1;
      yield* branchSteps(operand, indent + (isLast ? '└─ ' : '├─ '), indent + (isLast ? '   ' : '│  '));
    }
  }

  for (const [number, tree] of trees.entries()) {
    const mark = number > 0 ? `[${number}] ` : '';
    yield* branchSteps(tree, mark, ' '.repeat(mark.length));
  }
}

export function drawWhy(row: string, derivation: Derivation, screenWidth: number, palette: Palette): string[] {
  const { copies } = derivation;
  const verdict =
    copies === 0 ? 'is not in the result.' : `is in the result ${copies === 1 ? 'once' : `${grouped(copies)} times`}.`;
  const all = [...stepsOf(derivation, Math.max(screenWidth / 3, 12))];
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
