# Statements that define tables and views.

definition ->
    creation "TABLE" ifNotExists:? qualifiedName tableElements:? using:? tableClauses:? asQuery:?  {% tables.createTable %}
  | creation "VIEW" ifNotExists:? qualifiedName tableElements:? using tableClauses:?  {% tables.createFileView %}
  | creation "VIEW" ifNotExists:? qualifiedName viewColumns:? comment:? "AS" viewQuery  {% tables.createView %}
  | "DROP" temporary:? ("TABLE" | "VIEW") ifExists:? knownTable  {% tables.drop %}

creation -> "CREATE" orReplace:? temporary:? {% tables.creation %}
orReplace -> "OR" "REPLACE"
temporary -> "TEMPORARY" | "TEMP"
ifNotExists -> "IF" "NOT" "EXISTS"
ifExists -> "IF" "EXISTS"
comment -> "COMMENT" %string {% () => undefined %}
using -> "USING" name {% lists.second %}
asQuery -> "AS" query {% lists.second %}
viewQuery -> query {% ([query], span) => ({ query, span }) %}

viewColumns -> "(" viewColumnItems ")" {% ([, list]) => lists.toArray(list) %}
viewColumnItems ->
    name comment:?                      {% lists.first %}
  | viewColumnItems "," name comment:?  {% lists.next %}

tableElements -> "(" tableElementItems ")" {% ([, list]) => lists.toArray(list) %}
tableElementItems ->
    tableElement                        {% lists.first %}
  | tableElementItems "," tableElement  {% lists.next %}
tableElement ->
    name type nullability:? primaryKey:? comment:?  {% tables.column %}
  | constraintName:? "PRIMARY" "KEY" columnList notEnforced:?  {% ([, , , columns], span) => tables.primaryKey(columns, span) %}

nullability -> "NULL" | "NOT" "NULL"
primaryKey -> constraintName:? "PRIMARY" "KEY" notEnforced:? {% lists.second %}
constraintName -> "CONSTRAINT" name
notEnforced -> "NOT" "ENFORCED"

tableClauses -> clauseList {% guards.notBefore('WITH', 'OPTIONS', 'LOCATION', 'COMMENT') %}
clauseList ->
    tableClause             {% lists.first %}
  | clauseList tableClause  {% lists.nextAdjacent %}
tableClause ->
    ("WITH" | "OPTIONS") options  {% lists.second %}
  | "LOCATION" text               {% ([, path], span) => [tables.option('path', path, span)] %}
  | comment                       {% () => [] %}

options -> "(" optionItems:? ")" {% ([, list]) => lists.toArray(list) %}
optionItems ->
    option                  {% lists.first %}
  | optionItems "," option  {% lists.next %}
option ->
    optionKey "=":? optionValue  {% ([key, , value], span) => tables.option(key, value, span) %}
  | optionKey                    {% ([key], span) => tables.option(key, 'true', span) %}
optionKey ->
    text
  | anyName                {% ([name]) => name.text %}
  | optionKey "." anyName  {% ([key, , name]) => `${key}.${name.text}` %}
optionValue ->
    text
  | anyName  {% ([name]) => name.text %}
  | %number  {% ([token]) => token.text %}
