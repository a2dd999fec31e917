# One rule for each level of precedence, loosest first.

expression ->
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
  | predicate comparator noQuantifier value  {% ([left, operator, , right], span) => expressions.binary([left, operator, right], span) %}
  | predicate comparator ("SOME" | "ANY" | "ALL") bracketedQuery  {% expressions.quantified %}
  | predicate "IS" "NOT":? ("NULL" | "TRUE" | "FALSE" | "UNKNOWN")  {% expressions.isTest %}
  | predicate "IS" "NOT":? "DISTINCT" "FROM" value  {% expressions.distinctFrom %}
  | predicate "NOT":? "BETWEEN" symmetry value "AND" value  {% expressions.between %}
  | predicate "NOT":? likeOperator value escape:?  {% expressions.like %}
  | predicate "NOT":? "IN" "(" expressionList ")"  {% expressions.inList %}
  | predicate "NOT":? "IN" "(" bareQuery ")"       {% expressions.inQuery %}
  | predicate "NOT":? "EXISTS" bracketedQuery      {% expressions.existsAfterOperand %}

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
  | "(" expression "," expressionList ")"      {% ([, first, , rest], span) => expressions.row([first, ...rest], span) %}
  | "(" bareQuery ")"                          {% ([, query], span) => expressions.scalarQuery(query, span) %}
  | "EXISTS" bracketedQuery                    {% ([, query], span) => expressions.exists(query, span) %}
  | "CASE" expression:? branches else:? "END"  {% expressions.caseOf %}
  | primary "::" type                          {% ([operand, , type], span) => expressions.cast('::', operand, type, span) %}

# `INTERVAL -1 DAY` subtracts nothing from a column.
noInterval -> null {% guards.noSignedInterval %}

branches ->
    branch           {% lists.first %}
  | branches branch  {% lists.nextAdjacent %}
branch -> "WHEN" expression "THEN" expression {% ([, when, , result]) => ({ when, result }) %}
else -> "ELSE" expression {% lists.second %}

expressionList -> expressionItems {% lists.finish %}
expressionItems ->
    expression                      {% lists.first %}
  | expressionItems "," expression  {% lists.next %}
