-- options: {"dialect":"flink","strict":true}
-- LIKE and regular expressions.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW texts AS
SELECT CAST(s AS STRING) AS s, n
FROM (VALUES ('héllo wORLD', 2), ('', 0), (' a😀b ', -2), (CAST(NULL AS STRING), CAST(NULL AS INT))) AS v(s, n);

SELECT 'a_c' LIKE 'a\_c' AS u, 'abc' LIKE 'a\_c' AS v, 'a\bc' LIKE 'a\_c' AS w, 'a!' LIKE 'a!!' ESCAPE '!' AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> FALSE | FALSE | TRUE | TRUE
SELECT 'a' LIKE 'a' ESCAPE '' AS u, '😀' LIKE '_' AS v, 'abc' SIMILAR TO '(a|b)%' AS w, 'abc' SIMILAR TO 'a.c' AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> TRUE | TRUE | TRUE | TRUE
SELECT 'abc' SIMILAR TO '[a-c]{3}' AS u, 'abc' SIMILAR TO '[[:ALPHA:]]+' AS v, 'abc' NOT SIMILAR TO 'a_' AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> TRUE | TRUE | TRUE
SELECT s LIKE '%l_o%' AS u, s LIKE s AS v FROM texts;
--> u BOOLEAN | v BOOLEAN
--> TRUE | TRUE
--> FALSE | TRUE
--> FALSE | TRUE
--> NULL | NULL
SELECT REGEXP('abc', 'b') AS u, REGEXP('abc', '(') AS v, REGEXP_REPLACE('a1b22', '([0-9])', '<$1>') AS w;
--> u BOOLEAN | v BOOLEAN | w STRING
--> TRUE | FALSE | a<$1>b<$1><$1>
SELECT REGEXP_REPLACE('abc', '', '-') AS u, REGEXP_REPLACE('abc', 'b', '$3') AS v;
--> u STRING | v STRING
--> -a-b-c- | a$3c
SELECT REGEXP_REPLACE(s, '[a-z]', '') AS u FROM texts;
--> u STRING
--> é ORLD
--> ''
--> ' 😀 '
--> NULL
SELECT REGEXP_EXTRACT('id-42', '([a-z]+)-([0-9]+)') AS u, REGEXP_EXTRACT('id-42', '[0-9]+') AS v;
--> u STRING | v STRING
--> id-42 | 42
SELECT REGEXP_EXTRACT('id-42', '[0-9]+', 0) AS u, REGEXP_EXTRACT('id', '([0-9]+)', 1) AS v;
--> u STRING | v STRING
--> 42 | NULL
SELECT REGEXP_EXTRACT('id', '(i)(x)?', 2) AS u, REGEXP_EXTRACT('id', '(i)', 3) AS v;
--> u STRING | v STRING
--> NULL | NULL
SELECT REGEXP_COUNT('a1b22', '[0-9]') AS u, REGEXP_COUNT('ab', '') AS v, REGEXP_COUNT('ab', '(') AS w;
--> u INT | v INT | w INT
--> 3 | 3 | NULL
SELECT REGEXP_INSTR('a', 'x') AS u, REGEXP_SUBSTR('a12', '[0-9]+') AS v, REGEXP_SUBSTR('a', 'x') AS w;
--> u INT | v STRING | w STRING
--> 0 | 12 | NULL
SELECT REGEXP_SUBSTR('a', 'x*') AS u;
--> u STRING
--> ''

-- Refusals and failures
SELECT 'a' LIKE 'a!' ESCAPE '!';
--! 1:17 In the pattern 'a!', ! must be followed by %, _ or itself
SELECT 'ab' LIKE 'a!b' ESCAPE '!';
--! 1:18 In the pattern 'a!b', ! must be followed by %, _ or itself
SELECT 'a' LIKE 'a' ESCAPE 'ab';
--! 1:28 ESCAPE needs one constant character
SELECT 12 LIKE '1%';
--! 1:8 LIKE needs text, not INT
SELECT 'ABC' ILIKE 'a%';
--! 1:8 Flink does not accept ILIKE
SELECT 'abc' RLIKE 'b';
--! 1:8 Flink does not accept RLIKE
SELECT 'abc' REGEXP '^b';
--! 1:8 Flink does not accept REGEXP
SELECT REGEXP_REPLACE('abab', 'a', 'x', 2);
--! 1:8 REGEXP_REPLACE cannot take 4 arguments
