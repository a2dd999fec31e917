# A query that is only another one in brackets is kept apart, so that `((SELECT 1))` has one reading in an expression.
query -> bareQuery | bracketedQuery
bracketedQuery -> "(" query ")" {% lists.second %}

bareQuery ->
    orderedQuery
  | "WITH" "RECURSIVE":? commonTables (orderedQuery | bracketedQuery)  {% queries.withTables %}

commonTables ->
    commonTable                   {% lists.first %}
  | commonTables "," commonTable  {% lists.next %}
commonTable -> name columnList:? "AS":? bracketedQuery {% queries.commonTable %}

# ORDER BY and LIMIT cover a whole chain of set operations.
orderedQuery ->
    unorderedQuery
  | (unorderedQuery | bracketedQuery) orderBy bounds:?  {% ([query, order, bounds], span) => queries.ordered(query, order, bounds, span) %}
  | (unorderedQuery | bracketedQuery) bounds            {% ([query, bounds], span) => queries.ordered(query, [], bounds, span) %}

unorderedQuery -> simpleQuery | intersection | union

# INTERSECT binds tighter than UNION and EXCEPT.
union -> unionOperand unionSteps endOfUnion {% queries.setChain %}
unionSteps ->
    unionStep             {% lists.first %}
  | unionSteps unionStep  {% lists.nextAdjacent %}
unionStep -> ("UNION" | "EXCEPT" | "MINUS") quantifier:? unionOperand {% queries.setStep %}
unionOperand -> setOperand | intersection
endOfUnion -> null {% guards.notBefore('UNION', 'EXCEPT', 'MINUS', 'INTERSECT') %}

intersection -> setOperand intersectSteps endOfIntersection {% queries.setChain %}
intersectSteps ->
    intersectStep                 {% lists.first %}
  | intersectSteps intersectStep  {% lists.nextAdjacent %}
intersectStep -> "INTERSECT" quantifier:? setOperand {% queries.setStep %}
endOfIntersection -> null {% guards.notBefore('INTERSECT') %}

setOperand -> simpleQuery | bracketedQuery
quantifier -> "ALL" | "DISTINCT"

simpleQuery ->
    "SELECT" quantifier:? selectList from:? where:? groupBy:? having:?  {% queries.select %}
  | values alias:?                                                      {% queries.aliasedValues %}
  | "TABLE" tableOrFile                                                 {% ([, table], span) => queries.tableQuery(table, span) %}

values -> "VALUES" valuesList {% ([, rows], span) => queries.values(rows, span) %}
valuesList -> valuesRows {% lists.finish %}
valuesRows ->
    valuesRow                 {% lists.first %}
  | valuesRows "," valuesRow  {% lists.next %}
  | valuesRows %rowRun        {% lists.nextRun %}
valuesRow -> expression {% ([row], span) => queries.valuesRow(row, span) %}

selectList -> selectItems {% lists.finish %}
selectItems ->
    selectItem                  {% lists.first %}
  | selectItems "," selectItem  {% lists.next %}
selectItem ->
    expression aliasName:?              {% queries.selectExpression %}
  | "*" starExcept:?                    {% ([, except], span) => queries.star([], except, span) %}
  | qualifiedName "." "*" starExcept:?  {% ([table, , , except], span) => queries.star(table, except, span) %}

starExcept -> "EXCEPT" "(" exceptedColumns ")" {% ([, , list]) => lists.toArray(list) %}
exceptedColumns ->
    qualifiedName                      {% lists.first %}
  | exceptedColumns "," qualifiedName  {% lists.next %}

where -> "WHERE" expression {% lists.second %}
having -> "HAVING" expression {% lists.second %}
groupBy ->
    "GROUP" "BY" (groupKeys | suffixedKeys)  {% ([, , keys]) => keys %}
  | "GROUP" "BY" "ALL"                       {% () => 'all' %}
suffixedKeys -> groupKeys "WITH" ("ROLLUP" | "CUBE") {% queries.suffixedKeys %}
groupKeys -> groupKeyList {% lists.finish %}
groupKeyList ->
    groupKey                   {% lists.first %}
  | groupKeyList "," groupKey  {% lists.next %}
groupKey ->
    expression                           {% queries.groupKey %}
  | "(" ")"                              {% (_, span) => expressions.row([], span) %}
  | "GROUPING" "SETS" "(" groupKeys ")"  {% queries.groupingSets %}

orderBy -> "ORDER" "BY" orderList {% ([, , items]) => items %}
orderList -> orderItems {% lists.finish %}
orderItems ->
    orderItem                 {% lists.first %}
  | orderItems "," orderItem  {% lists.next %}
orderItem -> orderKey ("ASC" | "DESC"):? nullOrder:? {% queries.orderItem %}
orderKey ->
    expression
  | "ALL"  {% ([word], span) => expressions.column([names.name(word, span)], span) %}
nullOrder -> "NULLS" ("FIRST" | "LAST") {% lists.second %}

bounds ->
    (limit | fetch | offset)  {% lists.all %}
  | limit offset              {% lists.all %}
  | offset (limit | fetch)    {% lists.all %}
limit ->
    "LIMIT" expression  {% ([, count]) => queries.limit('LIMIT', count) %}
  | "LIMIT" "ALL"       {% () => queries.limit('LIMIT', 'all') %}
fetch -> "FETCH" ("FIRST" | "NEXT") value:? rowsWord "ONLY" {% ([, , count], span) => queries.fetch(count, span) %}
offset -> "OFFSET" expression rowsWord:? {% ([, count, rows]) => queries.offset(count, rows) %}
rowsWord -> "ROW" | "ROWS"
