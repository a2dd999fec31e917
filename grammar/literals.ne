literal ->
    %number              {% ([token], span) => literals.number(token.text, span) %}
  | texts                {% literals.adjacentStrings %}
  | %bytes               {% ([token], span, input) => literals.typed('X', literals.text(token, input), span) %}
  | %dateTimeType text     {% ([word, value], span) => literals.typed(word.type, value, span) %}
  | "TIMESTAMP" "WITH" "LOCAL" "TIME" "ZONE" text  {% ([, , , , , value], span) => literals.typed('TIMESTAMP_LTZ', value, span) %}
  | ("TRUE" | "FALSE")   {% ([word], span) => literals.boolean(word.type, span) %}
  | "NULL"               {% (_, span) => literals.nullValue(span) %}
  | "?"                  {% (_, span, input) => literals.parameter(input, span) %}
  | "INTERVAL" intervalParts endOfInterval  {% ([, parts], span) => literals.interval(lists.toArray(parts), span) %}
  | "INTERVAL" text noTimeUnit              {% ([, value], span) => literals.interval([{ value, quoted: true }], span) %}

# Strings side by side are one string.
texts ->
    text        {% lists.first %}
  | texts text  {% lists.nextAdjacent %}

intervalParts ->
    intervalPart                {% lists.first %}
  | intervalParts intervalPart  {% lists.nextAdjacent %}

intervalPart -> ("+" | "-"):? (%number | %string) %timeUnit typeSizes:? toUnit
  {% ([sign, amount, unit, sizes, to], _, input) => literals.intervalPart(sign, amount, unit, sizes, to, input) %}

toUnit ->
    "TO" %timeUnit typeSizes:?  {% lists.second %}
  | null                        {% guards.notBefore('TO') %}

# In `INTERVAL '1' DAY` and `INTERVAL 1 DAY - 2 HOURS`, the last word is no alias.
noTimeUnit -> null     {% guards.noTimeUnit %}
endOfInterval -> null  {% guards.noIntervalPart %}
