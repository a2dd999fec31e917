statement -> (queryStatement | definition | change | inspection | setting | ownStatement) ";":?

queryStatement -> query {% ([query], span) => statements.query(query, span) %}

change ->
    insert
  | "UPDATE" changedTable "SET" assignments where:?  {% statements.update %}
  | "DELETE" "FROM" changedTable where:?             {% statements.deleteFrom %}
  | "TRUNCATE" "TABLE":? knownTable                  {% ([, , table], span) => statements.truncate(table, span) %}

insert -> "INSERT" ("INTO" | "OVERWRITE") "TABLE":? knownTable columnList:? query {% statements.insert %}
changedTable -> tableName alias:? {% relations.aliased %}
assignments ->
    assignment                  {% lists.first %}
  | assignments "," assignment  {% lists.next %}
assignment -> qualifiedName "=" expression {% ([column, , value]) => ({ column, value }) %}

inspection ->
    "SHOW" ("TABLES" | "VIEWS" | "FUNCTIONS" | "JOBS" | "STATE") showFilter:?  {% statements.show %}
  | "SHOW" "CREATE" ("TABLE" | "VIEW") knownTable                              {% statements.showCreate %}
  | ("DESCRIBE" | "DESC") described                      {% ([, subject], span) => statements.describe(subject, span) %}
  | "EXPLAIN" explainMode:? (queryStatement | insert)    {% statements.explain %}

showFilter -> "NOT":? "LIKE" text {% ([not, , pattern]) => ({ pattern, negated: not !== undefined }) %}
described ->
    tableOrFile
  | query
  | "QUERY" query  {% lists.second %}
explainMode -> "ANALYZE" | "PLAN" "FOR" | "EXTENDED" | "FORMATTED"

setting ->
    "SET"                {% (_, span) => statements.set(undefined, undefined, span) %}
  | "SET" text           {% ([, key], span) => statements.set(key, undefined, span) %}
  | "SET" text "=" optionValue  {% ([, key, , value], span) => statements.set(key, value, span) %}
  | "SET" rawText        {% ([, raw], span) => statements.setUnquoted(raw, span) %}
  | "RESET" (text | rawText):?  {% ([, key], span) => statements.reset(key, span) %}

# Spark takes the rest of `SET key = value` as it stands.
rawText -> rawTokens {% (_, span, input) => statements.rawText(span, input) %}
rawTokens -> %anyName | rawTokens %anything

ownStatement ->
    "COPY" (bracketedQuery | copiedTable) "TO" text copyOptions:?  {% statements.copy %}
  | "ASSERT" bracketedQuery "EQUALS" bracketedQuery  {% ([, actual, , expected], span) => statements.assert(actual, expected, span) %}
  | "ASSERT" "EMPTY" bracketedQuery                  {% ([, , actual], span) => statements.assert(actual, undefined, span) %}
  | "STOP" "JOB" text                                {% ([, , id], span) => statements.stopJob(id, span) %}

copiedTable -> tableOrFile {% ([table], span) => queries.tableQuery(table, span) %}
copyOptions -> ("WITH" | "OPTIONS"):? options {% lists.second %}
