// Real Flink and Spark SQL that the grammar lacks, known by the tokens around the place where the parser stopped.

/**
 * A pattern is tested on the token types of that place, joined by spaces, with `•` before the token that did not fit.
 * `^` is the start of the statement.
 */
const FEATURES: readonly (readonly [pattern: RegExp, feature: string, hint?: string])[] = [
  [/• (OVER|WINDOW|QUALIFY)\b|\) (• )?(IGNORE|RESPECT) (• )?NULLS/, 'Window functions are'],
  [/\) (• )?WITHIN (• )?GROUP/, 'WITHIN GROUP is'],
  [
    /GROUP BY .*• GROUPING SETS/,
    'GROUPING SETS right after a list of keys is',
    'Write GROUP BY GROUPING SETS (…) alone.',
  ],
  [/• ->|EXISTS \( • \S+ ,/, 'Lambda functions are'],
  [/• (PIVOT|UNPIVOT|TABLESAMPLE|MATCH_RECOGNIZE|COLLATE)\b/, '$1 is'],
  [/• (SORT|CLUSTER|DISTRIBUTE) BY/, '$1 BY is', 'ORDER BY sorts the whole result.'],
  [/• LATERAL VIEW/, 'LATERAL VIEW is'],
  [/LATERAL (\S+ )?• (TABLE )?\(|WITH (• )?ORDINALITY/, 'Lateral table functions are'],
  [/\b(TUMBLE|HOP|CUMULATE|SESSION) \( (\S+ => )?(• )?TABLE /, 'Window table functions ($1) are'],
  [/• =>/, 'Named arguments of scalar functions are'],
  [/^WITH .*• INSERT /, 'WITH before INSERT is', 'Write INSERT INTO t WITH … SELECT …'],
  [/^CREATE .*[(,] (UNIQUE|CHECK|FOREIGN KEY) • \(/, '$1 in a table definition is'],
  [/• FOR SYSTEM_TIME|(VERSION|TIMESTAMP) • AS OF/, 'Time travel and temporal joins are'],
  [/\b(ARRAY|MAP|MULTISET|STRUCT|ROW) • (<|<>|\[)|\b(ARRAY|MULTISET) \( • SELECT/, 'Nested types ($1$3) are'],
  [/(AS|::) (ROW) \( • |\b(ROW) \( • \S+ \w+|• (ARRAY|MULTISET) [,)]/, 'Nested types ($2$3$4) are'],
  [/\bSTRUCT \(.* • AS/, 'Nested types (STRUCT) are'],
  [/(SELECT|VALUES) \( [^()]+ • AS \S+ [,)]/, 'Nested types (a row with named fields) are'],
  [/• \[|(\)|\]) • \./, 'Nested types and their elements are'],
  [/• (OVERLAPS|CONTAINS) /, '$1 is'],
  [/IS (NOT )?• JSON\b|\bJSON_[A-Z]+ \(.* • /, 'SQL/JSON syntax is'],
  [/LIKE (• )?(ALL|ANY|SOME)\b/, 'LIKE $2 is', 'Join the patterns with AND or OR.'],
  [/• (<<|>>)/, 'The operator $1 is'],
  [/• \|>/, 'Pipe syntax is'],
  [/^• FROM\b/, 'A query that starts with FROM is', 'Write SELECT * FROM …'],
  [/• (CORRESPONDING|BY NAME)\b/, 'Matching columns by name is', 'List them in the same order.'],
  [/CROSS • APPLY|• OUTER APPLY/, 'APPLY is', 'Use a join with a LATERAL subquery.'],
  [/• (PARTITIONED|CLUSTERED|DISTRIBUTED) (BY|INTO)\b/, '$1 $2 is'],
  [/^(INSERT|TRUNCATE) .*• PARTITION \(/, 'PARTITION is'],
  [
    /^CREATE .*• (TBLPROPERTIES|STORED|LIKE|DEFAULT|GENERATED|METADATA|UNIQUE|REFERENCES|CHECK)\b/,
    '$1 in a table definition is',
  ],
  [/^CREATE .*\bWATERMARK FOR • /, 'Watermarks are'],
  [/^CREATE .*[(,] \S+ • AS /, 'Computed columns are'],
  [
    /^(CREATE|DROP) (OR REPLACE )?(TEMPORARY )?• (SYSTEM |UNIQUE )?(CATALOG|DATABASE|SCHEMA|FUNCTION|INDEX|MODEL|MATERIALIZED|EXTERNAL|GLOBAL|VARIABLE)\b/,
    '$1 $5 is',
  ],
  [
    /^SHOW • (CURRENT )?(CATALOGS?|DATABASES?|SCHEMAS|COLUMNS|PARTITIONS|MODULES|JARS|PROCEDURES|MODELS|TBLPROPERTIES)\b/,
    'SHOW $1$2 is',
  ],
  [/^(DESCRIBE|DESC) (FUNCTION|CATALOG|DATABASE|JOB|EXTENDED|FORMATTED) • /, 'DESCRIBE $2 is'],
  [/^EXPLAIN • (CHANGELOG_MODE|ESTIMATED_COST|JSON_EXECUTION_PLAN|PLAN_ADVICE|CODEGEN|COST)\b/, 'EXPLAIN $1 is'],
  [/^• (EXECUTE |BEGIN )?STATEMENT SET\b/, 'Statement sets are', 'Run each INSERT on its own.'],
  [
    /^• (ADD|ALTER|ANALYZE|BEGIN|CACHE|CALL|COMMENT|COMMIT|COMPILE|DECLARE|EXECUTE|GRANT|LOAD|MERGE|REFRESH|REMOVE|REPLACE|REVOKE|ROLLBACK|UNCACHE|UNLOAD|UPSERT|USE)\b/,
    'The $1 statement is',
  ],
];

export interface MissingFeature {
  readonly message: string;
  readonly hint: string | undefined;
}

export function missingFeature(place: string): MissingFeature | undefined {
  for (const [pattern, feature, hint] of FEATURES) {
    const match = pattern.exec(place);
    if (match)
      return { message: `${feature.replace(/\$(\d)/g, (_, group) => match[group] ?? '')} not supported`, hint };
  }
  return undefined;
}
