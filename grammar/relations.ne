from -> "FROM" joined {% lists.second %}

# In both engines a comma binds like JOIN, from the left.
joined ->
    relation
  | joined "," relation                          {% relations.commaJoin %}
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
tableName -> knownTable {% ([name], span) => relations.tableName(name, span) %}

# Where one of these is expected, completion offers the catalog's tables and views.
knownTable -> qualifiedName

tableFunction ->
    tableCall
  | "TABLE" "(" tableCall ")"  {% ([, , call]) => call %}
tableCall -> notLateral name "(" tableArguments:? ")" {% ([, name, , args], span) => relations.tableFunction(name, args, span) %}
notLateral -> null {% guards.notBefore('LATERAL') %}
tableArguments ->
    tableArgument                     {% lists.first %}
  | tableArguments "," tableArgument  {% lists.next %}
tableArgument ->
    expression               {% ([value]) => relations.argument(value) %}
  | anyName "=>" expression  {% ([name, , value]) => ({ name, value }) %}
