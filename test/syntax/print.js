// Prints a tree as SQL with every operation in brackets, which shows how the parser grouped it.
import { quoteName, quoteString } from '../../src/syntax/quote.js';

/** Thrown for a tree that holds a refused feature, of which only the name is kept. */
export class Unprintable extends Error {}

export function print(tree, options) {
  const text = (value) => quoteString(value, options);
  const show = (node) => node && PRINTERS[node.kind](node, tools);
  const list = (nodes) => nodes.map(show).join(', ');
  const path = (names) => names.map(show).join('.');
  const columns = (names) => names && `(${list(names)})`;
  const tools = { text, show, list, path, columns };
  return show(tree);
}

/** Joins the parts that are there. */
const words = (...parts) => parts.filter(Boolean).join(' ');
const after = (word, rest) => rest && `${word} ${rest}`;
const not = (node) => node.negated && 'NOT';
const group = (...parts) => `(${words(...parts)})`;
const optionList = (options, { text }) => `(${options.map((o) => `${text(o.key)} = ${text(o.value)}`).join(', ')})`;
const creation = (n, object) =>
  words('CREATE', n.orReplace && 'OR REPLACE', n.temporary && 'TEMPORARY', object, n.ifNotExists && 'IF NOT EXISTS');

const KEYWORD_CALLS = {
  EXTRACT: (word, [a]) => `${quoteName(word)} FROM ${a}`,
  FLOOR: (word, [a]) => `${a} TO ${quoteName(word)}`,
  CEIL: (word, [a]) => `${a} TO ${quoteName(word)}`,
  POSITION: (_, [a, b, c]) => words(a, 'IN', b, after('FROM', c)),
  SUBSTRING: (_, [a, b, c]) => words(a, 'FROM', b, after('FOR', c)),
  OVERLAY: (_, [a, b, c, d]) => words(a, 'PLACING', b, 'FROM', c, after('FOR', d)),
  TRIM: (word, args) => words(word, args.length > 1 && `(${args[0]})`, 'FROM', args.at(-1)),
};

function intervalPart({ value, quoted, unit, precision, toUnit }, text) {
  return words(quoted ? text(value) : value, unit, precision !== undefined && `(${precision})`, after('TO', toUnit));
}

function bounds({ limit, offset, boundWords }, show) {
  const count = () => (limit === 'all' ? 'ALL' : show(limit));
  const clauses = {
    LIMIT: () => `LIMIT ${count()}`,
    FETCH: () => `FETCH FIRST ${count()} ROWS ONLY`,
    OFFSET: () => `OFFSET ${show(offset)}`,
    ROWS: () => 'ROWS',
  };
  return boundWords.map((word) => clauses[word]());
}

const EXPRESSIONS = {
  name: (n) => (n.quoted ? quoteName(n.text) : n.text),
  typeName: (n) => n.words.replace(/(?= WITH| TO )|$/, n.sizes.length > 0 ? `(${n.sizes.join(', ')})` : ''),
  number: (n) => n.text + (n.suffix ?? ''),
  string: (n, { text }) => words(text(n.value), n.joinedOnOneLine && "''"),
  typedLiteral: (n, { text }) => (n.prefix === 'X' ? `X${quoteString(n.value)}` : `${n.prefix} ${text(n.value)}`),
  interval: (n, { text }) => group('INTERVAL', ...n.parts.map((part) => intervalPart(part, text))),
  boolean: (n) => (n.value ? 'TRUE' : 'FALSE'),
  null: () => 'NULL',
  parameter: () => '?',
  column: (n, { path }) => path(n.parts),
  unary: (n, { show }) => group(n.operator, show(n.operand)),
  binary: (n, { show }) => group(show(n.left), n.operator, show(n.right)),
  logical: (n, { show }) => group(n.operands.map(show).join(` ${n.operator} `)),
  is: (n, { show }) => group(show(n.operand), 'IS', not(n), n.test),
  distinctFrom: (n, { show }) => group(show(n.left), 'IS', not(n), 'DISTINCT FROM', show(n.right)),
  between: (n, { show }) =>
    group(show(n.operand), not(n), 'BETWEEN', n.symmetric && 'SYMMETRIC', `(${show(n.low)})`, 'AND', show(n.high)),
  like: (n, { show }) => group(show(n.operand), not(n), n.operator, show(n.pattern), after('ESCAPE', show(n.escape))),
  inList: (n, { show, list }) => group(show(n.operand), not(n), `IN (${list(n.items)})`),
  inQuery: (n, { show }) => group(show(n.operand), not(n), `IN (${show(n.query)})`),
  quantified: (n, { show }) => group(show(n.operand), n.operator, n.quantifier, `(${show(n.query)})`),
  groupingSets: (n, { list }) => (n.suffix ? `${list(n.items)} WITH ${n.form}` : `${n.form} (${list(n.items)})`),
  exists: (n, { show }) => group(show(n.ignored), `EXISTS (${show(n.query)})`),
  scalarQuery: (n, { show }) => `(${show(n.query)})`,
  row: (n, { list }) => (n.items.length === 0 ? '()' : `ROW(${list(n.items)})`),
  case: (n, { show }) => {
    const branches = n.branches.map(({ when, result }, i) => {
      const opens = result !== n.branches[i - 1]?.result;
      const closes = result !== n.branches[i + 1]?.result;
      return words(opens && 'WHEN', show(when), closes ? `THEN ${show(result)}` : ',');
    });
    return words('CASE', show(n.operand), ...branches, after('ELSE', show(n.otherwise)), 'END');
  },
  cast: (n, { show }) =>
    n.form === '::' ? group(show(n.operand), '::', show(n.type)) : `${n.form}(${show(n.operand)} AS ${show(n.type)})`,
  call: (n, { show, list }) =>
    words(
      show(n.name) + group(n.distinct && 'DISTINCT', n.star && '*', list(n.args)),
      n.filter && `FILTER (WHERE ${show(n.filter)})`,
    ),
  keywordCall: (n, { show }) => `${n.name}(${KEYWORD_CALLS[n.name](n.word, n.args.map(show))})`,
  unsupported: (n) => {
    throw new Unprintable(n.feature);
  },
};

const QUERIES = {
  star: (n, { path }) =>
    words(
      n.qualifier.length > 0 ? `${path(n.qualifier)}.*` : '*',
      n.except.length > 0 && `EXCEPT (${n.except.map(path).join(', ')})`,
    ),
  selectExpression: (n, { show }) => words(show(n.expression), after('AS', show(n.alias))),
  select: (n, { show, list }) =>
    words(
      'SELECT',
      n.distinct && 'DISTINCT',
      list(n.items),
      after('FROM', show(n.from)),
      after('WHERE', show(n.where)),
      n.groupBy && `GROUP BY ${n.groupBy === 'all' ? 'ALL' : list(n.groupBy)}`,
      after('HAVING', show(n.having)),
    ),
  valuesRow: (n, { list }) => `ROW(${list(n.items)})`,
  values: (n, { show, list }) => words('VALUES', list(n.rows), show(n.alias)),
  tableQuery: (n, { show }) => `TABLE ${show(n.table)}`,
  setStep: (n, { show }) => words(n.operator, n.quantifier, `(${show(n.operand)})`),
  setChain: (n, { show }) => words(`(${show(n.first)})`, ...n.steps.map(show)),
  orderItem: (n, { show }) => words(show(n.expression), n.descending && 'DESC', after('NULLS', n.nulls)),
  ordered: (n, { show, list }) => words(`(${show(n.query)})`, after('ORDER BY', list(n.orderBy)), ...bounds(n, show)),
  commonTable: (n, { show, columns }) => words(show(n.name), columns(n.columns), `AS (${show(n.query)})`),
  with: (n, { show, list }) => words('WITH', n.recursive && 'RECURSIVE', list(n.tables), `(${show(n.query)})`),
  alias: (n, { show, columns }) => words('AS', show(n.name), columns(n.columns)),
  tableName: (n, { show, path }) => words(path(n.name), show(n.alias)),
  fileName: (n, { show, text }) => words(text(n.path), show(n.alias)),
  tableFunction: (n, { show }) => {
    const args = n.args.map(({ name, value }) => words(name && `${show(name)} =>`, show(value)));
    return words(`TABLE(${show(n.name)}(${args.join(', ')}))`, show(n.alias));
  },
  derivedTable: (n, { show }) =>
    words(n.lateral && 'LATERAL', n.bracketed ? `(${show(n.query)})` : show(n.query), show(n.alias)),
  join: (n, { show, columns }) => {
    const operator = n.type === 'comma' ? ',' : words(n.natural && 'NATURAL', n.type.toUpperCase(), 'JOIN');
    const condition = after('ON', show(n.on)) || after('USING', columns(n.using));
    return words(group(show(n.left), operator, show(n.right), condition), show(n.alias));
  },
};

const STATEMENTS = {
  query: (n, { show }) => show(n.query),
  columnDefinition: (n, { show }) => words(show(n.name), show(n.type), n.notNull && 'NOT NULL'),
  createTable: (n, tools) => {
    const { show, path, columns } = tools;
    const elements = [...n.columns.map(show), after('PRIMARY KEY', columns(n.primaryKey))].filter(Boolean);
    return words(
      creation(n, 'TABLE'),
      path(n.name),
      elements.length > 0 && `(${elements.join(', ')})`,
      after('USING', show(n.using)),
      `WITH ${optionList(n.options, tools)}`,
      after('AS', show(n.query)),
    );
  },
  createView: (n, { show, path, columns }) =>
    words(creation(n, 'VIEW'), path(n.name), columns(n.columns), 'AS', show(n.query)),
  drop: (n, { path }) => words('DROP', n.temporary && 'TEMPORARY', n.object, n.ifExists && 'IF EXISTS', path(n.name)),
  insert: (n, { show, path, columns }) =>
    words('INSERT', n.overwrite ? 'OVERWRITE' : 'INTO', path(n.table), columns(n.columns), show(n.query)),
  update: (n, { show, path }) => {
    const assignments = n.assignments.map(({ column, value }) => `${path(column)} = ${show(value)}`);
    return words('UPDATE', show(n.table), 'SET', assignments.join(', '), after('WHERE', show(n.where)));
  },
  delete: (n, { show }) => words('DELETE FROM', show(n.table), after('WHERE', show(n.where))),
  truncate: (n, { path }) => `TRUNCATE TABLE ${path(n.table)}`,
  show: (n, { text }) => words('SHOW', n.what, n.like && words(not(n.like), 'LIKE', text(n.like.pattern))),
  showCreate: (n, { path }) => `SHOW CREATE ${n.object} ${path(n.name)}`,
  describe: (n, { show }) => `DESCRIBE ${show(n.subject)}`,
  set: (n, { text }) => words('SET', n.key !== undefined && text(n.key), n.value !== undefined && `= ${text(n.value)}`),
  reset: (n, { text }) => words('RESET', n.key !== undefined && text(n.key)),
  explain: (n, { show }) => words('EXPLAIN', n.analyze && 'ANALYZE', show(n.statement)),
  copy: (n, tools) => `COPY (${tools.show(n.query)}) TO ${tools.text(n.path)} ${optionList(n.options, tools)}`,
  assert: (n, { show }) =>
    n.expected ? `ASSERT (${show(n.actual)}) EQUALS (${show(n.expected)})` : `ASSERT EMPTY (${show(n.actual)})`,
  stopJob: (n, { text }) => `STOP JOB ${text(n.id)}`,
};

const PRINTERS = { ...EXPRESSIONS, ...QUERIES, ...STATEMENTS };
