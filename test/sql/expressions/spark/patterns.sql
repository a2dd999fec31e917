-- options: {"dialect":"spark","strict":true}
-- LIKE and regular expressions.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW texts AS
SELECT CAST(s AS STRING) AS s, n
FROM (VALUES ('héllo wORLD', 2), ('', 0), (' a😀b ', -2), (CAST(NULL AS STRING), CAST(NULL AS INT))) AS v(s, n);

SELECT 'a_c' LIKE 'a\_c' AS u, 'abc' LIKE 'a\_c' AS v, 'a\bc' LIKE 'a\_c' AS w, 'a!' LIKE 'a!!' ESCAPE '!' AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> true | false | false | true
SELECT '😀' LIKE '_' AS u, 12 LIKE '1%' AS v, 'ABC' ILIKE 'a%' AS w, 'abc' RLIKE 'b' AS x, 'abc' REGEXP '^b' AS y;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> true | true | true | true | false
SELECT s LIKE '%l_o%' AS u, s LIKE s AS v FROM texts;
--> u BOOLEAN | v BOOLEAN
--> true | true
--> false | true
--> false | true
--> NULL | NULL
SELECT REGEXP('abc', 'b') AS u, REGEXP_LIKE('abc', 'b') AS v, RLIKE('abc', 'b') AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> true | true | true
SELECT REGEXP_REPLACE('a1b22', '([0-9])', '<$1>') AS u, REGEXP_REPLACE('abc', '', '-') AS v;
--> u STRING | v STRING
--> a<1>b<2><2> | -a-b-c-
SELECT REGEXP_REPLACE('abab', 'a', 'x', 2) AS u;
--> u STRING
--> abxb
SELECT REGEXP_REPLACE(s, '[a-z]', '') AS u FROM texts;
--> u STRING
--> é ORLD
--> ''
--> ' 😀 '
--> NULL
SELECT REGEXP_EXTRACT('id-42', '([a-z]+)-([0-9]+)') AS u, REGEXP_EXTRACT('id-42', '[0-9]+', 0) AS v;
--> u STRING | v STRING
--> id | 42
SELECT REGEXP_EXTRACT('id', '([0-9]+)', 1) AS u, REGEXP_EXTRACT('id', '(i)(x)?', 2) AS v;
--> u STRING | v STRING
--> '' | ''
SELECT REGEXP_COUNT('a1b22', '[0-9]') AS u, REGEXP_COUNT('ab', '') AS v, REGEXP_INSTR('a😀1', '[0-9]') AS w;
--> u INT | v INT | w INT
--> 3 | 3 | 3
SELECT REGEXP_INSTR('a', 'x') AS u, REGEXP_SUBSTR('a12', '[0-9]+') AS v, REGEXP_SUBSTR('a', 'x') AS w;
--> u INT | v STRING | w STRING
--> 0 | 12 | NULL
SELECT REGEXP_SUBSTR('a', 'x*') AS u;
--> u STRING
--> NULL

-- Refusals and failures
SELECT 'a' LIKE 'a!' ESCAPE '!';
--! 1:17 In the pattern 'a!', ! must be followed by %, _ or itself
SELECT 'ab' LIKE 'a!b' ESCAPE '!';
--! 1:18 In the pattern 'a!b', ! must be followed by %, _ or itself
SELECT 'a' LIKE 'a' ESCAPE '';
--! 1:28 Spark does not accept an empty ESCAPE
SELECT 'a' LIKE 'a' ESCAPE 'ab';
--! 1:28 ESCAPE needs one constant character
SELECT 'abc' SIMILAR TO '(a|b)%';
--! 1:8 Spark does not accept SIMILAR TO
SELECT 'abc' SIMILAR TO 'a.c';
--! 1:8 Spark does not accept SIMILAR TO
SELECT REGEXP('abc', '(');
--! 1:8 '(' is not a regular expression: missing closing )
SELECT REGEXP_REPLACE('abc', '(', '-');
--! 1:8 '(' is not a regular expression: missing closing )
SELECT REGEXP_REPLACE('abc', 'b', '$3');
--! 1:8 The replacement '$3' names a group that the pattern lacks
SELECT REGEXP_EXTRACT('id-42', '[0-9]+');
--! 1:8 The pattern has no group 1
SELECT REGEXP_EXTRACT('id', '(i)', 3);
--! 1:8 The pattern has no group 3
