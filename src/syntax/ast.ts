import type { Span } from '../errors/sql-error.js';

// The tree keeps what was typed (MINUS, `!=`, digits as text), so that later stages can judge it by dialect.

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Name extends Node<'name'> {
  readonly text: string;
  readonly quoted: boolean;
}

/** One or more names joined by dots. */
export type QualifiedName = readonly Name[];

/** `words` is in capitals with single spaces, such as `DOUBLE PRECISION` or `TIMESTAMP WITH LOCAL TIME ZONE`. */
export interface TypeName extends Node<'typeName'> {
  readonly words: string;
  readonly sizes: readonly number[];
}

/** Valid SQL that setsql parses only to refuse it by name, such as `window functions` or `ARRAY`. */
export interface Unsupported extends Node<'unsupported'> {
  readonly feature: string;
}

// Expressions

export interface NumberLiteral extends Node<'number'> {
  /** Unsigned digits, point and exponent. */
  readonly text: string;
  /** Spark's `L`, `S`, `Y`, `D`, `F` or `BD`, in capitals. */
  readonly suffix?: string;
}

export interface StringLiteral extends Node<'string'> {
  readonly value: string;
  /** Written in pieces on one line, as in `'a' 'b'`, which is often a missing comma. */
  readonly joinedOnOneLine?: true;
}

/** `DATE '…'`, `TIME '…'`, `TIMESTAMP '…'`, `TIMESTAMP_NTZ '…'`, `TIMESTAMP_LTZ '…'` or `X'…'`. */
export interface TypedLiteral extends Node<'typedLiteral'> {
  readonly prefix: string;
  readonly value: string;
}

/** `INTERVAL '1-2' YEAR TO MONTH`, and Spark's `INTERVAL 1 DAY 2 HOURS` and `INTERVAL '1 day'`. */
export interface IntervalLiteral extends Node<'interval'> {
  readonly parts: readonly IntervalPart[];
}

export interface IntervalPart {
  /** With its sign. */
  readonly value: string;
  readonly quoted: boolean;
  /** In capitals, as typed. */
  readonly unit?: string;
  readonly precision?: number;
  readonly toUnit?: string;
}

export interface BooleanLiteral extends Node<'boolean'> {
  readonly value: boolean;
}

export type NullLiteral = Node<'null'>;

/** `?`. Parameters are numbered by their order in the text. */
export interface Parameter extends Node<'parameter'> {
  readonly index: number;
}

/** Also `CURRENT_DATE` and the other functions that take no brackets. */
export interface ColumnReference extends Node<'column'> {
  readonly parts: QualifiedName;
}

export interface Unary extends Node<'unary'> {
  readonly operator: '-' | '+' | '~' | 'NOT' | '!';
  readonly operand: Expression;
}

export type ComparisonOperator = '=' | '==' | '<>' | '!=' | '<' | '<=' | '>' | '>=' | '<=>';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'DIV' | '||' | '&' | '|' | '^';

export interface Binary extends Node<'binary'> {
  readonly operator: ArithmeticOperator | ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A chain is flat, so that 5,000 ORs need no deep recursion. */
export interface Logical extends Node<'logical'> {
  readonly operator: 'AND' | 'OR';
  readonly operands: readonly Expression[];
}

export interface IsTest extends Node<'is'> {
  readonly operand: Expression;
  readonly negated: boolean;
  readonly test: 'NULL' | 'TRUE' | 'FALSE' | 'UNKNOWN';
}

export interface DistinctFrom extends Node<'distinctFrom'> {
  readonly left: Expression;
  readonly right: Expression;
  readonly negated: boolean;
}

export interface Between extends Node<'between'> {
  readonly operand: Expression;
  readonly negated: boolean;
  readonly symmetric: boolean;
  readonly low: Expression;
  readonly high: Expression;
}

export interface Like extends Node<'like'> {
  readonly operator: 'LIKE' | 'ILIKE' | 'RLIKE' | 'REGEXP' | 'SIMILAR TO';
  readonly operand: Expression;
  readonly negated: boolean;
  readonly pattern: Expression;
  readonly escape?: Expression;
}

export interface InList extends Node<'inList'> {
  readonly operand: Expression;
  readonly negated: boolean;
  readonly items: readonly Expression[];
}

export interface InQuery extends Node<'inQuery'> {
  readonly operand: Expression;
  readonly negated: boolean;
  readonly query: Query;
}

export interface Quantified extends Node<'quantified'> {
  readonly operand: Expression;
  readonly operator: ComparisonOperator;
  readonly quantifier: 'SOME' | 'ANY' | 'ALL';
  readonly query: Query;
}

export interface Exists extends Node<'exists'> {
  readonly query: Query;
  /** The `x` of the manuals' `x EXISTS (query)`. `x NOT EXISTS (query)` is a NOT around this node. */
  readonly ignored?: Expression;
}

export interface ScalarQuery extends Node<'scalarQuery'> {
  readonly query: Query;
}

/** `(a, b)` or `ROW(a, b)`. */
export interface Row extends Node<'row'> {
  readonly items: readonly Expression[];
}

export interface Case extends Node<'case'> {
  readonly operand?: Expression;
  readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
  readonly otherwise?: Expression;
}

export interface Cast extends Node<'cast'> {
  readonly form: 'CAST' | 'TRY_CAST' | '::';
  readonly operand: Expression;
  readonly type: TypeName | Unsupported;
}

/** The unit of `TIMESTAMPADD(HOUR, …)` arrives as a column reference. */
export interface Call extends Node<'call'> {
  readonly name: Name;
  readonly args: readonly Expression[];
  readonly distinct: boolean;
  /** `COUNT(*)`. */
  readonly star: boolean;
  readonly filter?: Expression;
}

/**
 * A call with keywords between its arguments. `args` are in the order of the text, and `word` is in capitals.
 *
 * `EXTRACT(word FROM a)`, `FLOOR(a TO word)`, `CEIL(a TO word)`, `POSITION(a IN b [FROM c])`,
 * `SUBSTRING(a FROM b [FOR c])`, `OVERLAY(a PLACING b FROM c [FOR d])`, `TRIM([word] [a] FROM b)`.
 */
export interface KeywordCall extends Node<'keywordCall'> {
  readonly name: 'EXTRACT' | 'FLOOR' | 'CEIL' | 'POSITION' | 'SUBSTRING' | 'OVERLAY' | 'TRIM';
  readonly word?: string;
  readonly args: readonly Expression[];
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | TypedLiteral
  | IntervalLiteral
  | BooleanLiteral
  | NullLiteral
  | Parameter
  | ColumnReference
  | Unary
  | Binary
  | Logical
  | IsTest
  | DistinctFrom
  | Between
  | Like
  | InList
  | InQuery
  | Quantified
  | Exists
  | ScalarQuery
  | Row
  | Case
  | Cast
  | Call
  | KeywordCall
  | Unsupported;

// Queries

export interface SelectStar extends Node<'star'> {
  readonly qualifier: QualifiedName;
  /** Spark's `* EXCEPT (a, b)`. */
  readonly except: readonly QualifiedName[];
}

export interface SelectExpression extends Node<'selectExpression'> {
  readonly expression: Expression;
  readonly alias?: Name;
}

export type SelectItem = SelectStar | SelectExpression;

export interface GroupingSets extends Node<'groupingSets'> {
  readonly form: 'ROLLUP' | 'CUBE' | 'GROUPING SETS';
  readonly items: readonly GroupKey[];
  /** Spark's `GROUP BY a, b WITH ROLLUP`. */
  readonly suffix?: true;
}

/** `()` is a row with no items. */
export type GroupKey = Expression | GroupingSets;

export interface Select extends Node<'select'> {
  readonly distinct: boolean;
  readonly items: readonly SelectItem[];
  /** A comma list arrives as joins of type `comma`. */
  readonly from?: Relation;
  readonly where?: Expression;
  readonly groupBy?: readonly GroupKey[] | 'all';
  readonly having?: Expression;
}

export interface ValuesRow extends Node<'valuesRow'> {
  readonly items: readonly Expression[];
}

export interface Values extends Node<'values'> {
  readonly rows: readonly ValuesRow[];
  /** Spark's `VALUES (1, 2) AS t(a, b)`. */
  readonly alias?: Alias;
}

/** `TABLE t`. */
export interface TableQuery extends Node<'tableQuery'> {
  readonly table: TableName | FileName;
}

export interface SetStep extends Node<'setStep'> {
  readonly operator: 'UNION' | 'INTERSECT' | 'EXCEPT' | 'MINUS';
  readonly quantifier?: 'ALL' | 'DISTINCT';
  readonly operatorSpan: Span;
  readonly operand: Query;
}

/** Operators of one precedence level, applied from the left. Flat, so that 5,000 operands need no deep recursion. */
export interface SetChain extends Node<'setChain'> {
  readonly first: Query;
  readonly steps: readonly SetStep[];
}

export interface OrderItem extends Node<'orderItem'> {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly nulls?: 'FIRST' | 'LAST';
}

export interface Ordered extends Node<'ordered'> {
  readonly query: Query;
  readonly orderBy: readonly OrderItem[];
  readonly limit?: Expression | 'all';
  readonly offset?: Expression;
  /** The words that gave the bounds, in the order typed, for `--strict`. `ROWS` is the word after an OFFSET's number. */
  readonly boundWords: readonly ('LIMIT' | 'OFFSET' | 'ROWS' | 'FETCH')[];
}

export interface CommonTable extends Node<'commonTable'> {
  readonly name: Name;
  readonly columns?: readonly Name[];
  readonly query: Query;
}

export interface With extends Node<'with'> {
  readonly recursive: boolean;
  readonly tables: readonly CommonTable[];
  readonly query: Query;
}

/** Brackets leave no node. */
export type Query = Select | Values | TableQuery | SetChain | Ordered | With | Unsupported;

// FROM

export interface Alias extends Node<'alias'> {
  readonly name: Name;
  readonly columns?: readonly Name[];
}

/** Also Spark's parquet.`path`. */
export interface TableName extends Node<'tableName'> {
  readonly name: QualifiedName;
  readonly alias?: Alias;
}

/** `FROM 'orders.csv'`. */
export interface FileName extends Node<'fileName'> {
  readonly path: string;
  readonly alias?: Alias;
}

/** `read_csv('a.csv', header => false)`, also with `=` for `=>`, and inside Flink's `TABLE(…)`. */
export interface TableFunction extends Node<'tableFunction'> {
  readonly name: Name;
  readonly args: readonly { readonly name?: Name; readonly value: Expression }[];
  readonly alias?: Alias;
}

export interface DerivedTable extends Node<'derivedTable'> {
  readonly query: Query;
  readonly lateral: boolean;
  /** False for Spark's `FROM VALUES (1), (2)`. */
  readonly bracketed: boolean;
  readonly alias?: Alias;
}

export interface Join extends Node<'join'> {
  readonly type: 'comma' | 'cross' | 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';
  readonly natural: boolean;
  readonly operatorSpan: Span;
  readonly left: Relation;
  readonly right: Relation;
  readonly on?: Expression;
  readonly using?: readonly Name[];
  /** `(a JOIN b ON …) AS j`. */
  readonly alias?: Alias;
}

export type Relation = TableName | FileName | TableFunction | DerivedTable | Join | Unsupported;

// Statements

export interface QueryStatement extends Node<'query'> {
  readonly query: Query;
}

export interface ColumnDefinition extends Node<'columnDefinition'> {
  readonly name: Name;
  readonly type: TypeName | Unsupported;
  readonly notNull: boolean;
}

/** One entry of `WITH (…)`, `OPTIONS (…)` or COPY's list. Numbers, booleans and bare words arrive as their text. */
export interface Option extends Node<'option'> {
  readonly key: string;
  readonly value: string;
}

interface Creation {
  readonly name: QualifiedName;
  readonly orReplace: boolean;
  readonly temporary: boolean;
  readonly ifNotExists: boolean;
}

export interface CreateTable extends Node<'createTable'>, Creation {
  /** Computed columns, watermarks and the like arrive as unsupported. */
  readonly columns: readonly (ColumnDefinition | Unsupported)[];
  readonly primaryKey?: readonly Name[];
  /** Spark's `USING csv`. */
  readonly using?: Name;
  /** Spark's `LOCATION 'p'` arrives as the option `path`. */
  readonly options: readonly Option[];
  readonly query?: Query;
}

export interface CreateView extends Node<'createView'>, Creation {
  readonly columns?: readonly Name[];
  /** Spark's `CREATE TEMPORARY VIEW v USING csv OPTIONS (…)` arrives as a temporary CREATE TABLE instead. */
  readonly query: Query;
  /** The query's text with any brackets around it, which is what the catalog keeps. */
  readonly querySpan: Span;
}

export interface Drop extends Node<'drop'> {
  readonly object: 'table' | 'view';
  readonly name: QualifiedName;
  readonly temporary: boolean;
  readonly ifExists: boolean;
}

export interface Insert extends Node<'insert'> {
  readonly table: QualifiedName;
  readonly overwrite: boolean;
  readonly columns?: readonly Name[];
  readonly query: Query;
}

export interface Update extends Node<'update'> {
  readonly table: TableName;
  readonly assignments: readonly { readonly column: QualifiedName; readonly value: Expression }[];
  readonly where?: Expression;
}

export interface Delete extends Node<'delete'> {
  readonly table: TableName;
  readonly where?: Expression;
}

export interface Truncate extends Node<'truncate'> {
  readonly table: QualifiedName;
}

export interface Show extends Node<'show'> {
  readonly what: 'tables' | 'views' | 'functions' | 'jobs' | 'state';
  readonly like?: { readonly pattern: string; readonly negated: boolean };
}

export interface ShowCreate extends Node<'showCreate'> {
  readonly object: 'table' | 'view';
  readonly name: QualifiedName;
}

/** `DESCRIBE 'file'` and `DESCRIBE QUERY …` arrive with a query. */
export interface Describe extends Node<'describe'> {
  readonly subject: TableName | Query;
}

/** `SET`, `SET 'k' = 'v'`, and Spark's unquoted `SET k` and `SET k = v`. */
export interface SetOption extends Node<'set'> {
  readonly key?: string;
  readonly value?: string;
}

export interface Reset extends Node<'reset'> {
  readonly key?: string;
}

export interface Explain extends Node<'explain'> {
  readonly analyze: boolean;
  readonly statement: QueryStatement | Insert;
}

export interface Copy extends Node<'copy'> {
  readonly query: Query;
  readonly path: string;
  readonly options: readonly Option[];
}

/** `ASSERT EMPTY (…)` has no `expected`. */
export interface Assert extends Node<'assert'> {
  readonly actual: Query;
  readonly expected?: Query;
}

export interface StopJob extends Node<'stopJob'> {
  readonly id: string;
}

export type Statement =
  | QueryStatement
  | CreateTable
  | CreateView
  | Drop
  | Insert
  | Update
  | Delete
  | Truncate
  | Show
  | ShowCreate
  | Describe
  | SetOption
  | Reset
  | Explain
  | Copy
  | Assert
  | StopJob
  | Unsupported;
