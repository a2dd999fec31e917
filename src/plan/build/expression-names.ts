import { unreachable } from '../../errors/sql-error.js';
import type { Call, Case, Expression, KeywordCall } from '../../syntax/ast.js';

const OPERATOR_NAMES: Readonly<Record<string, string>> = { '==': '=', DIV: 'div' };
const NUMBERED_AS_DOUBLE = /e/i;

/** What Spark calls a column with no alias: its expression, printed back in Spark's own way. */
export function expressionName(node: Expression): string {
  // A cast of a column keeps the column's name.
  let inner = node;
  while (inner.kind === 'cast') inner = inner.operand;
  if (inner.kind === 'column' && inner !== node) return print(inner);
  return node.kind === 'column' ? `${print(node).toLowerCase()}()` : print(node);
}

const list = (nodes: readonly Expression[]): string => nodes.map(print).join(', ');
const negatedIf = (negated: boolean, text: string): string => (negated ? `(NOT ${text})` : text);

function print(node: Expression): string {
  switch (node.kind) {
    case 'column':
      return node.parts[node.parts.length - 1].text;
    case 'number':
      return NUMBERED_AS_DOUBLE.test(node.text) || node.suffix === 'D' ? printDouble(Number(node.text)) : node.text;
    case 'string':
      return node.value;
    case 'boolean':
      return String(node.value);
    case 'null':
      return 'NULL';
    case 'parameter':
      return '?';
    case 'typedLiteral':
      return node.prefix === 'X' ? `X'${node.value.toUpperCase()}'` : `${node.prefix} '${node.value}'`;
    case 'interval':
      return `INTERVAL ${node.parts.map(({ value, unit, toUnit }) => [`'${value}'`, unit?.replace(/S$/, ''), toUnit && `TO ${toUnit}`].filter(Boolean).join(' ')).join(' ')}`;
    case 'unary':
      if (node.operator === '~') return `~${print(node.operand)}`;
      if (node.operator === '-' && node.operand.kind === 'number') return `-${print(node.operand)}`;
      return `(${node.operator === '!' ? 'NOT' : node.operator} ${print(node.operand)})`;
    case 'binary': {
      const [left, right] = [print(node.left), print(node.right)];
      if (node.operator === '||') return `concat(${left}, ${right})`;
      if (node.operator === '<>' || node.operator === '!=') return `(NOT (${left} = ${right}))`;
      return `(${left} ${OPERATOR_NAMES[node.operator] ?? node.operator} ${right})`;
    }
    case 'logical':
      return node.operands.map(print).reduce((left, right) => `(${left} ${node.operator} ${right})`);
    case 'is':
      if (node.test === 'NULL' || node.test === 'UNKNOWN')
        return `(${print(node.operand)} IS ${node.negated ? 'NOT ' : ''}NULL)`;
      return negatedIf(node.negated, `(${print(node.operand)} <=> ${node.test.toLowerCase()})`);
    case 'distinctFrom':
      return negatedIf(!node.negated, `(${print(node.left)} <=> ${print(node.right)})`);
    case 'between':
      return negatedIf(node.negated, `between(${list([node.operand, node.low, node.high])})`);
    case 'like': {
      const [operand, pattern] = [print(node.operand), print(node.pattern)];
      const call = node.operator === 'ILIKE' ? 'ilike' : 'RLIKE';
      return negatedIf(
        node.negated,
        node.operator === 'LIKE' ? `${operand} LIKE ${pattern}` : `${call}(${operand}, ${pattern})`,
      );
    }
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
      return `named_struct(${node.items.map((item) => list([item, item])).join(', ')})`;
    case 'case':
      return printCase(node);
    case 'cast': {
      const type = node.type.kind === 'typeName' ? node.type : { words: node.type.feature, sizes: [] };
      const sizes = type.sizes.length > 0 ? `(${type.sizes.join(',')})` : '';
      return `${node.form === 'TRY_CAST' ? node.form : 'CAST'}(${print(node.operand)} AS ${type.words}${sizes})`;
    }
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

const printDouble = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));

function printCase({ operand, branches, otherwise }: Case): string {
  const test = (when: Expression): string => (operand ? `(${print(operand)} = ${print(when)})` : print(when));
  const cases = branches.map(({ when, result }) => `WHEN ${test(when)} THEN ${print(result)}`);
  return `CASE ${cases.join(' ')}${otherwise ? ` ELSE ${print(otherwise)}` : ''} END`;
}

function printCall({ name, args, star, distinct, filter }: Call): string {
  const call = `${name.text.toLowerCase()}(${distinct ? 'DISTINCT ' : ''}${star ? '1' : list(args)})`;
  return filter ? `${call} FILTER (WHERE ${print(filter)})` : call;
}

function printKeywordCall({ name, word, args }: KeywordCall): string {
  return name === 'EXTRACT' ? `extract(${word} FROM ${list(args)})` : `${name.toLowerCase()}(${list(args)})`;
}
