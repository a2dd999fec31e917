call ->
    name "(" ")" filter:?  {% ([name, , , filter], span) => expressions.call(name, { filter }, span) %}
  | name "(" quantifier:? "*" ")" filter:?
      {% ([name, , quantifier, , , filter], span) => expressions.call(name, { quantifier, star: true, filter }, span) %}
  | name "(" quantifier:? expressionList ")" filter:?
      {% ([name, , quantifier, args, , filter], span) => expressions.call(name, { quantifier, args, filter }, span) %}
  | ("CAST" | "TRY_CAST") "(" expression "AS" type ")"
      {% ([form, , operand, , type], span) => expressions.cast(form.type, operand, type, span) %}
  | "EXTRACT" "(" (%anyName | %string) "FROM" expression ")"
      {% ([name, , field, , source], span) => expressions.keywordCall(name, field, [source], span) %}
  | ("FLOOR" | "CEIL" | "CEILING") "(" expression "TO" %anyName ")"
      {% ([name, , source, , unit], span) => expressions.keywordCall(name, unit, [source], span) %}
  | "POSITION" "(" value "IN" value fromPart:? ")"
      {% ([name, , part, , whole, from], span) => expressions.keywordCall(name, undefined, [part, whole, from], span) %}
  | ("SUBSTRING" | "SUBSTR") "(" expression fromPart forPart:? ")"
      {% ([name, , whole, from, length], span) => expressions.keywordCall(name, undefined, [whole, from, length], span) %}
  | "OVERLAY" "(" expression "PLACING" expression fromPart forPart:? ")"
      {% ([name, , whole, , part, from, length], span) => expressions.keywordCall(name, undefined, [whole, part, from, length], span) %}
  | "TRIM" "(" trimSide expression:? fromPart ")"
      {% ([name, , side, characters, source], span) => expressions.keywordCall(name, side, [characters, source], span) %}

filter -> "FILTER" "(" "WHERE" expression ")" {% ([, , , condition]) => condition %}
fromPart -> "FROM" expression {% lists.second %}
forPart -> "FOR" expression {% lists.second %}

trimSide -> "BOTH" | "LEADING" | "TRAILING" | null {% guards.notBefore('BOTH', 'LEADING', 'TRAILING') %}
