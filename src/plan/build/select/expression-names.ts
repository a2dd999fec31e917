import { unreachable } from '../../../errors/sql-error.js';
import type * as ast from '../../../syntax/ast.js';
import { formatFloat } from '../../../types/format.js';

/** Spark prints most functions in small letters, and these in capitals. */
const IN_CAPITALS =
  /^(CEIL(ING)?|FLOOR|POWER|SQRT|CBRT|EXP|LOG(2|10)?|A?(SIN|COS|TAN)H?|ATAN2|COT|DEGREES|RADIANS|PI|E|SIGNUM)$/;

/** The optional last argument that Spark fills in, by the function and the number of arguments given. */
const DEFAULT_ARGUMENTS: ReadonlyMap<string, string> = new Map([
  ['round/1', '0'],
  ['bround/1', '0'],
  ['substring/2', '2147483647'],
  ['substr/2', '2147483647'],
  ['locate/2', '1'],
  ['replace/2', ''],
  ['lpad/2', ' '],
  ['rpad/2', ' '],
]);

/** What Spark calls a column with no alias: its expression, printed back in Spark's own way. */
export function expressionName(node: ast.Expression): string {
  let inner: ast.Expression = node;
  while (inner.kind === 'cast') inner = inner.operand;
  // A cast of a column keeps the column's name.
  return print(inner.kind === 'column' ? inner : node);
}

const list = (nodes: readonly ast.Expression[]): string => nodes.map(print).join(', ');
const negatedIf = (negated: boolean, text: string): string => (negated ? `(NOT ${text})` : text);

function print(node: ast.Expression): string {
  switch (node.kind) {
    case 'column':
      return printColumn(node);
    case 'number':
      return /e/i.test(node.text) || node.suffix === 'D' ? formatFloat(Number(node.text), 'double') : node.text;
    case 'string':
    case 'boolean':
      return String(node.value);
    case 'null':
      return 'NULL';
    case 'parameter':
      return '?';
    case 'typedLiteral':
      return node.prefix === 'X' ? `X'${node.value.toUpperCase()}'` : `${node.prefix} '${node.value}'`;
    case 'interval':
      return `INTERVAL ${node.parts.map(printIntervalPart).join(' ')}`;
    case 'unary':
      return printUnary(node);
    case 'binary':
      return printBinary(node);
    case 'logical':
      return node.operands.map(print).reduce((left, right) => `(${left} ${node.operator} ${right})`);
    case 'is':
      return printIsTest(node);
    case 'distinctFrom':
      return negatedIf(!node.negated, `(${print(node.left)} <=> ${print(node.right)})`);
    case 'between':
      return negatedIf(node.negated, `between(${list([node.operand, node.low, node.high])})`);
    case 'like':
      return negatedIf(node.negated, printLike(node));
    case 'inList':
      return negatedIf(node.negated, `(${print(node.operand)} IN (${list(node.items)}))`);
    case 'inQuery':
      return negatedIf(node.negated, `(${print(node.operand)} IN (listquery()))`);
    case 'quantified':
      return `(${print(node.operand)} ${node.operator} ${node.quantifier} (listquery()))`;
    case 'exists':
      return 'exists()';
    case 'scalarQuery':
      return 'scalarsubquery()';
    case 'row':
      return `named_struct(${node.items
        .map(print)
        .map((item) => `${item}, ${item}`)
        .join(', ')})`;
    case 'case':
      return printCase(node);
    case 'cast':
      return printCast(node);
    case 'call':
      return printCall(node);
    case 'keywordCall':
      return printKeywordCall(node);
    case 'unsupported':
      return node.feature;
    default:
      return unreachable(node);
  }
}

function printColumn({ parts }: ast.ColumnReference): string {
  const { text, quoted } = parts[parts.length - 1];
  return !quoted && /^(current_(date|time|timestamp)|localtime)$/i.test(text) ? `${text.toLowerCase()}()` : text;
}

function printIntervalPart({ value, unit, toUnit }: ast.IntervalPart): string {
  return [`'${value}'`, unit?.replace(/S$/, ''), toUnit && `TO ${toUnit}`].filter(Boolean).join(' ');
}

function printUnary({ operator, operand }: ast.Unary): string {
  const attached = operator === '~' || (operator === '-' && operand.kind === 'number');
  return attached ? `${operator}${print(operand)}` : `(${operator === '!' ? 'NOT' : operator} ${print(operand)})`;
}

function printBinary(node: ast.Binary): string {
  const [left, right] = [print(node.left), print(node.right)];
  if (node.operator === '||') return `concat(${left}, ${right})`;
  if (node.operator === '<>' || node.operator === '!=') return `(NOT (${left} = ${right}))`;
  return `(${left} ${node.operator === '==' ? '=' : node.operator.toLowerCase()} ${right})`;
}

function printIsTest({ operand, negated, test }: ast.IsTest): string {
  if (test === 'NULL' || test === 'UNKNOWN') return `(${print(operand)} IS ${negated ? 'NOT ' : ''}NULL)`;
  return negatedIf(negated, `(${print(operand)} <=> ${test.toLowerCase()})`);
}

function printLike({ operator, operand, pattern }: ast.Like): string {
  if (operator === 'LIKE') return `${print(operand)} LIKE ${print(pattern)}`;
  return `${operator === 'ILIKE' ? 'ilike' : 'RLIKE'}(${list([operand, pattern])})`;
}

function printCase({ operand, branches, otherwise }: ast.Case): string {
  const subject = operand && print(operand);
  const test = (when: ast.Expression): string => (operand ? `(${subject} = ${print(when)})` : print(when));
  const cases = branches.map(({ when, result }) => `WHEN ${test(when)} THEN ${print(result)}`);
  return `CASE ${cases.join(' ')}${otherwise ? ` ELSE ${print(otherwise)}` : ''} END`;
}

function printCast({ form, operand, type }: ast.Cast): string {
  const { words, sizes } = type.kind === 'typeName' ? type : { words: type.feature, sizes: [] };
  const target = sizes.length > 0 ? `${words}(${sizes.join(',')})` : words;
  return `${form === 'TRY_CAST' ? form : 'CAST'}(${print(operand)} AS ${target})`;
}

function printCall({ name, args, star, distinct, filter }: ast.Call): string {
  const values = star ? ['1'] : args.map(print);
  if (distinct) values[0] = `DISTINCT ${values[0]}`;
  const call = printFunction(name.text, values);
  return filter ? `${call} FILTER (WHERE ${print(filter)})` : call;
}

function printFunction(name: string, values: readonly string[]): string {
  const [lower, upper] = [name.toLowerCase(), name.toUpperCase()];
  if (upper === 'IF') return `(IF(${values.join(', ')}))`;
  const filled = DEFAULT_ARGUMENTS.get(`${lower}/${values.length}`);
  return `${IN_CAPITALS.test(upper) ? upper : lower}(${(filled === undefined ? values : [...values, filled]).join(', ')})`;
}

function printKeywordCall({ name, word, args }: ast.KeywordCall): string {
  const values = args.map(print);
  if (name === 'EXTRACT') return `extract(${word} FROM ${values[0]})`;
  if (name === 'TRIM' && values.length > 1) return `TRIM(${word ?? 'BOTH'} ${values[0]} FROM ${values[1]})`;
  return printFunction(name === 'POSITION' ? 'locate' : name, values);
}
