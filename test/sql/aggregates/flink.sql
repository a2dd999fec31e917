-- options: {"strict":true}
-- Flink 2.3 confirmed the types and values, and refuses what is refused here.
SELECT SUM(x) AS s, AVG(x) AS a FROM (VALUES (CAST(127 AS TINYINT)), (CAST(127 AS TINYINT)), (CAST(1 AS TINYINT))) AS t(x);
--> s TINYINT | a TINYINT
--> -1 | 85
SELECT SUM(x) AS s, AVG(x) AS a FROM (VALUES (2147483647), (2147483647), (1)) AS t(x);
--> s INT | a INT
--> -1 | 1431655765
SELECT SUM(x) AS s, AVG(x) AS a FROM (VALUES (9223372036854775807), (9223372036854775807), (1)) AS t(x);
--> s BIGINT | a BIGINT
--> -1 | 0
SELECT AVG(x) AS a, STDDEV(x) AS s, VAR_POP(x) AS v FROM (VALUES (-100), (27), (3)) AS t(x);
--> a INT | s INT | v INT
--> -23 | 67 | 3034
SELECT SUM(x) AS s, AVG(x) AS a, STDDEV_POP(x) AS d, VARIANCE(x) AS v FROM (VALUES (1.25), (2.50), (3.11)) AS t(x);
--> s DECIMAL(38, 2) | a DECIMAL(38, 6) | d DECIMAL(38, 6) | v DECIMAL(38, 6)
--> 6.86 | 2.286667 | 0.774181 | 0.899033
SELECT SUM(CAST(x AS DECIMAL(38, 0))) AS s FROM (VALUES ('99999999999999999999999999999999999999'), ('5')) AS t(x);
--> s DECIMAL(38, 0)
--> NULL
SELECT SUM(CAST(x AS FLOAT)) AS s, AVG(CAST(x AS FLOAT)) AS a FROM (VALUES (16777216), (1), (1), (1), (1)) AS t(x);
--> s FLOAT | a FLOAT
--> 1.6777216E7 | 3355444.0
SELECT SUM(x) AS s, AVG(x) AS a FROM (VALUES (0.1e0), (0.2e0), (0.3e0)) AS t(x);
--> s DOUBLE | a DOUBLE
--> 0.6000000000000001 | 0.20000000000000004
SELECT VAR_SAMP(x) AS v, STDDEV(x) AS s FROM (VALUES (0.1e0), (7.3e0), (2.9e0), (11.7e0), (3.3e0), (0.7e0)) AS t(x);
--> v DOUBLE | s DOUBLE
--> 19.462666666666664 | 4.411651240370964
SELECT VAR_SAMP(x) AS s, VAR_POP(x) AS p FROM (VALUES (1)) AS t(x);
--> s INT | p INT
--> NULL | 0
SELECT FIRST_VALUE(x) AS f, LAST_VALUE(x) AS l FROM (VALUES (CAST(NULL AS INT)), (1), (2), (CAST(NULL AS INT))) AS t(x);
--> f INT | l INT
--> 1 | 2
SELECT LISTAGG(x) AS a, LISTAGG(x, '-') AS b FROM (VALUES (''), ('a'), (''), ('bc')) AS t(x);
--> a VARCHAR(2) | b VARCHAR(2)
--> ,a,,bc | -a--bc
SELECT PERCENTILE(x, 0.3) AS p, APPROX_COUNT_DISTINCT(x) AS n FROM (VALUES (1), (10), (17), (4)) AS t(x);
--> p DOUBLE | n BIGINT
--> 3.6999999999999997 | 4
SELECT COUNT(x) AS n, SUM(x) AS s, MIN(x) AS m, STDDEV(x) AS d FROM (VALUES (1)) AS t(x) WHERE x > 1;
--> n BIGINT | s INT | m INT | d INT
--> 0 | NULL | NULL | NULL

SELECT SUM(x) FROM (VALUES ('1')) AS t(x);
--! 1:8 SUM takes a number, not text
SELECT MAX(x) FROM (VALUES (x'61')) AS t(x);
--! 1:8 MAX takes a number, text, a BOOLEAN, a date or a time in Flink, not BINARY
SELECT LISTAGG(x) FROM (VALUES (1)) AS t(x);
--! 1:8 LISTAGG takes text, not INT
SELECT COUNT(x, x) FROM (VALUES (1)) AS t(x);
--! 1:8 Flink's COUNT takes one argument
SELECT BOOL_AND(x) FROM (VALUES (TRUE)) AS t(x);
--! 1:8 Flink has no function BOOL_AND
SELECT AVG(x, x) FROM (VALUES (1)) AS t(x);
--! 1:8 AVG takes 1 argument, not 2
