# The files of this folder make one grammar, which takes both dialects and starts at `statement`.
#
# - "WORD" matches in any letter case. %name is a class of tokens from src/syntax/terminals.ts.
# - An action gets (parts, span, input) and makes one call into src/syntax/build.
#   A rule with no action stands for its first part.
# - Every text has one reading. Where two would fit, an action from build/guards.ts looks ahead and drops one.
# - Repetition recurses on the left, which is linear in an Earley parser.

@{%
import * as expressions from './build/expressions.js';
import * as guards from './build/guards.js';
import * as lists from './build/lists.js';
import * as literals from './build/literals.js';
import * as names from './build/names.js';
import * as predicates from './build/predicates.js';
import * as queries from './build/queries.js';
import * as relations from './build/relations.js';
import * as statements from './build/statements.js';
import * as tables from './build/tables.js';
import { terminals } from './terminals.js';
%}

name -> %name {% ([token], span) => names.name(token, span) %}

# After a dot or AS, even a reserved word is a name.
anyName -> %anyName {% ([token], span) => names.name(token, span) %}

# A catalog, a database, a table and a column at most.
qualifiedName ->
    name                        {% lists.all %}
  | qualifiedName "." anyName   {% names.qualified %}

columnList -> "(" columnNames ")" {% ([, list]) => lists.toArray(list) %}
columnNames ->
    name                  {% lists.first %}
  | columnNames "," name  {% lists.next %}

aliasName ->
    "AS" anyName  {% lists.second %}
  | %bareAlias    {% ([token], span) => names.name(token, span) %}

alias -> aliasName columnList:? {% ([name, columns], span) => names.alias(name, columns, span) %}

text -> %string {% ([token], _, input) => literals.text(token, input) %}

type ->
    typeWords typeSizes:? timeZone:?  {% ([words, sizes, zone], span) => names.typeName([...words, ...(zone ?? [])], sizes, span) %}
  | "INTERVAL" %timeUnit typeSizes:? toUnit  {% ([word, unit, sizes, to], span) => names.intervalType([word, unit], to, sizes, span) %}

typeWords ->
    typeWord                                     {% lists.all %}
  | "DOUBLE" "PRECISION"                         {% lists.all %}
  | ("CHAR" | "CHARACTER" | "BINARY") "VARYING"  {% lists.all %}
typeWord -> %typeWord {% guards.notBefore('PRECISION', 'VARYING') %}

typeSizes ->
    "(" %digits ")"              {% ([, size]) => [size] %}
  | "(" %digits "," %digits ")"  {% ([, precision, , scale]) => [precision, scale] %}

timeZone ->
    ("WITH" | "WITHOUT") "TIME" "ZONE"  {% lists.all %}
  | "WITH" "LOCAL" "TIME" "ZONE"        {% lists.all %}
