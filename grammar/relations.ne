from -> "FROM" relations {% lists.second %}

# A comma binds more loosely than JOIN.
relations ->
    joined
  | relations "," joined  {% relations.commaJoin %}

joined ->
    relation
  | joined joinOperator relation joinCondition:?  {% relations.join %}

joinOperator -> "NATURAL":? joinType:? "JOIN" {% relations.joinOperator %}
joinType ->
    "INNER"
  | "CROSS"
  | ("LEFT" | "RIGHT" | "FULL") "OUTER":?
  | "LEFT":? ("SEMI" | "ANTI")  {% lists.second %}

joinCondition ->
    "ON" expression     {% ([, on]) => ({ on }) %}
  | "USING" columnList  {% ([, using]) => ({ using }) %}

relation ->
    tableOrFile alias:?                {% relations.aliased %}
  | tableFunction alias:?              {% relations.aliased %}
  | "(" bareQuery ")" alias:?          {% ([, query, , alias], span) => relations.derived(query, 'bracketed', alias, span) %}
  | "LATERAL" bracketedQuery alias:?   {% ([, query, alias], span) => relations.derived(query, 'lateral', alias, span) %}
  | values alias:?                     {% ([query, alias], span) => relations.derived(query, 'bare', alias, span) %}
  | "(" joined ")" alias:?             {% relations.bracketed %}

tableOrFile ->
    tableName
  | text  {% ([path], span) => relations.fileName(path, span) %}
tableName -> qualifiedName {% ([name], span) => relations.tableName(name, span) %}

tableFunction ->
    tableCall
  | "TABLE" "(" tableCall ")"  {% ([, , call]) => call %}
tableCall -> name "(" tableArguments:? ")" {% relations.tableFunction %}
tableArguments ->
    tableArgument                     {% lists.first %}
  | tableArguments "," tableArgument  {% lists.next %}
tableArgument ->
    expression               {% ([value]) => relations.argument(value) %}
  | anyName "=>" expression  {% ([name, , value]) => ({ name, value }) %}
