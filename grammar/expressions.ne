# One rule for each level of precedence, loosest first.

expression ->
    oneToken primary        {% lists.second %}
  | manyTokens disjunction  {% lists.second %}

# Most expressions are one name or literal. Those skip the levels below, which saves half of the parser's work.
oneToken -> null    {% guards.oneTokenOperand %}
manyTokens -> null  {% guards.noOneTokenOperand %}

disjunction ->
    conjunction
  | disjuncts  {% ([operands], span) => expressions.logical('OR', operands, span) %}

# Ending a chain only where it cannot go on keeps long ones linear.
disjuncts -> orChain {% guards.notBefore('OR') %}
orChain ->
    conjunction "OR" conjunction  {% lists.firstTwo %}
  | orChain "OR" conjunction      {% lists.next %}

conjunction ->
    negation
  | conjuncts  {% ([operands], span) => expressions.logical('AND', operands, span) %}

conjuncts -> andChain {% guards.notBefore('AND') %}
andChain ->
    negation "AND" negation  {% lists.firstTwo %}
  | andChain "AND" negation  {% lists.next %}

negation ->
    predicate
  | ("NOT" | "!") negation  {% expressions.unary %}

predicate ->
    value
  | predicate comparator noQuantifier value  {% predicates.comparison %}
  | predicate comparator ("SOME" | "ANY" | "ALL") bracketedQuery  {% predicates.quantified %}
  | predicate comparator "ALL" row  {% predicates.quantifiedList %}
  | predicate "IS" not ("NULL" | "TRUE" | "FALSE" | "UNKNOWN")  {% predicates.isTest %}
  | predicate "IS" not "DISTINCT" "FROM" value  {% predicates.distinctFrom %}
  | predicate not "BETWEEN" symmetry value "AND" value  {% predicates.between %}
  | predicate not likeOperator value escape:?  {% predicates.like %}
  | predicate not "IN" "(" expressionList ")"  {% predicates.inList %}
  | predicate not "IN" "(" bareQuery ")"       {% predicates.inQuery %}
  | predicate not "EXISTS" bracketedQuery      {% predicates.existsAfterOperand %}

not -> "NOT" | null
comparator -> "=" | "==" | "<>" | "!=" | "<" | "<=" | ">" | ">=" | "<=>"

# `= ANY ((SELECT …))` is not a call of Spark's aggregate `any`.
noQuantifier -> null {% guards.noQuantifiedQuery %}

symmetry -> "SYMMETRIC" | "ASYMMETRIC" | null {% guards.notBefore('SYMMETRIC', 'ASYMMETRIC') %}

likeOperator -> "LIKE" | "ILIKE" | "RLIKE" | "REGEXP" | "SIMILAR" "TO"
escape -> "ESCAPE" primary {% lists.second %}

value -> bitXor | value "|" bitXor     {% expressions.binary %}
bitXor -> bitAnd | bitXor "^" bitAnd   {% expressions.binary %}
bitAnd -> sum | bitAnd "&" sum         {% expressions.binary %}
sum -> product | sum ("+" | "-" | "||") product             {% expressions.binary %}
product -> signed | product ("*" | "/" | "%" | "DIV") signed  {% expressions.binary %}
signed -> primary | ("-" | "+" | "~") signed                {% expressions.unary %}

primary ->
    literal
  | call
  | noInterval qualifiedName                   {% ([, parts], span) => expressions.column(parts, span) %}
  | "(" expression ")"                         {% lists.second %}
  | row                                        {% ([items], span) => expressions.row(items, span) %}
  | "(" bareQuery ")"                          {% ([, query], span) => expressions.scalarQuery(query, span) %}
  | "EXISTS" bracketedQuery                    {% ([, query], span) => predicates.exists(query, span) %}
  | "CASE" expression:? branches else:? "END"  {% expressions.caseOf %}
  | primary "::" type                          {% ([operand, , type], span) => expressions.cast('::', operand, type, span) %}

row -> "(" expression "," expressionList ")" {% ([, first, , rest]) => [first, ...rest] %}

# `INTERVAL -1 DAY` subtracts nothing from a column.
noInterval -> null {% guards.noSignedInterval %}

branches ->
    branch           {% lists.first %}
  | branches branch  {% lists.nextAdjacent %}
# Flink takes a list of values after WHEN, if CASE has an operand.
branch -> "WHEN" expressionList "THEN" expression {% ([, values, , result]) => ({ values, result }) %}
else -> "ELSE" expression {% lists.second %}

expressionList -> expressionItems {% lists.finish %}
expressionItems ->
    expression                      {% lists.first %}
  | expressionItems "," expression  {% lists.next %}
  | expressionItems %literalRun     {% lists.nextRun %}
