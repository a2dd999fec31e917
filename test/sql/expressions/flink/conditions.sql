-- options: {"dialect":"flink","strict":true}
-- CASE, COALESCE and their kin.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT COALESCE('a', 'bcd') AS u, COALESCE(1) AS v, COALESCE(1, 2e0) AS w, IF(TRUE, 1, 2.5) AS x;
--> u VARCHAR(3) | v INT | w DOUBLE | x DECIMAL(11, 1)
--> a | 1 | 1.0 | 1.0
SELECT IF(TRUE, 1.25, 20.5) AS u, IF(TRUE, 'a', 'bcd') AS v;
--> u DECIMAL(4, 2) | v VARCHAR(3)
--> 1.25 | a
SELECT IFNULL(i, 2.5) AS u FROM numbers;
--> u DECIMAL(11, 1)
--> 7.0
--> -125.0
--> 2.5
SELECT NULLIF(1, 1.0) AS u, NULLIF(1, 2.5) AS v, NULLIF('a', 'bc') AS w, GREATEST(1) AS x, GREATEST(1, 2.5) AS y;
--> u INT | v INT | w CHAR(1) | x INT | y DECIMAL(11, 1)
--> NULL | 1 | a | 1 | 2.5
SELECT LEAST('b', 'abc') AS u;
--> u VARCHAR(3)
--> abc
SELECT LEAST(i, d, 3) AS u FROM numbers;
--> u DECIMAL(12, 2)
--> 2.55
--> -125.00
--> NULL
SELECT GREATEST(TRUE, FALSE) AS u, CAST('abc' AS CHAR(2)) AS v, CAST('日本語' AS VARCHAR(2)) AS w;
--> u BOOLEAN | v CHAR(2) | w VARCHAR(2)
--> TRUE | ab | 日本
SELECT CAST('a😀b' AS VARCHAR(2)) AS u, CAST('😀' AS CHAR(3)) AS v, CHAR_LENGTH(CAST('a' AS CHAR(4))) AS w;
--> u VARCHAR(2) | v CHAR(3) | w INT
--> a😀 | '😀  ' | 4
SELECT CAST('1' AS BOOLEAN) AS u, CAST('TRUE' AS BOOLEAN) AS v, CAST('1e400' AS DOUBLE) AS w;
--> u BOOLEAN | v BOOLEAN | w DOUBLE
--> TRUE | TRUE | Infinity
SELECT CAST(DATE '2024-02-29' AS TIMESTAMP(3)) AS u, CAST(TIMESTAMP '2024-02-29 13:05:09' AS STRING) AS v;
--> u TIMESTAMP(3) | v STRING
--> 2024-02-29 00:00:00.000 | 2024-02-29 13:05:09
SELECT CAST(TIMESTAMP '2024-02-29 13:05:09.120' AS STRING) AS u;
--> u STRING
--> 2024-02-29 13:05:09.120
SELECT CAST('2024-02-29 13:05:09.987654' AS TIMESTAMP(3)) AS u, TIMESTAMP '2024-02-29 13:05:09.000' AS v;
--> u TIMESTAMP(3) | v TIMESTAMP(3)
--> 2024-02-29 13:05:09.987 | 2024-02-29 13:05:09.000
SELECT TIMESTAMP '2024-02-29 13:05:09.1' AS u, TIMESTAMP '2024-02-29 13:05:09.123456789' AS v;
--> u TIMESTAMP(1) | v TIMESTAMP(9)
--> 2024-02-29 13:05:09.1 | 2024-02-29 13:05:09.123456789
SELECT TIMESTAMP '1969-12-31 23:59:59.5' AS u, DATE '1900-02-28' + INTERVAL '1' DAY AS v;
--> u TIMESTAMP(1) | v DATE
--> 1969-12-31 23:59:59.5 | 1900-03-01
SELECT DATE '2024-02-29' - INTERVAL '1' YEAR AS u, DATE '2024-02-29' < DATE '2024-03-01' AS v;
--> u DATE | v BOOLEAN
--> 2023-02-28 | TRUE
SELECT CAST('abc' AS BINARY(2)) AS u, '' IS NULL AS v, '' = ' ' AS w, 'a' || '' AS x, 'B' BETWEEN 'A' AND 'a' AS y;
--> u BINARY(2) | v BOOLEAN | w BOOLEAN | x CHAR(1) | y BOOLEAN
--> x'6162' | FALSE | FALSE | a | TRUE
SELECT 'ab' IN ('a', CAST(NULL AS STRING)) AS u, 1 NOT IN (2, CAST(NULL AS INT)) AS v, 1.0 IN (1, 2) AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> NULL | NULL | TRUE
SELECT 2 IN (1.5, 2e0) AS u, CASE WHEN FALSE THEN 1 END AS v, CASE WHEN FALSE THEN 'a' END AS w;
--> u BOOLEAN | v INT | w CHAR(1)
--> TRUE | NULL | NULL
SELECT CASE WHEN TRUE THEN 'a' ELSE 'bcd' END || '|' AS u, CASE WHEN TRUE THEN 1 ELSE 2e0 END AS v;
--> u VARCHAR(4) | v DOUBLE
--> a| | 1.0
SELECT CASE WHEN TRUE THEN 1 ELSE 3000000000 END AS u, CASE 1.0 WHEN 1 THEN 'y' END AS v, COALESCE(1, 1 / 0) AS w;
--> u BIGINT | v CHAR(1) | w INT
--> 1 | y | 1
SELECT IF(TRUE, 1, 1 / 0) AS u, FALSE AND 1 / 0 = 1 AS v, TRUE OR 1 / 0 = 1 AS w, NULLIF(1, 2) AS x;
--> u INT | v BOOLEAN | w BOOLEAN | x INT
--> 1 | FALSE | TRUE | 1
SELECT NULLIF(2.5, 1) AS u, NULLIF('a', 'a') AS v, LEAST(1, 2.5, 3e0) AS w, LEAST(CAST(NULL AS INT), 1) AS x;
--> u DECIMAL(2, 1) | v CHAR(1) | w DOUBLE | x INT
--> 2.5 | NULL | 1.0 | NULL
SELECT GREATEST('a', 'B') AS u, GREATEST(DATE '2024-01-01', DATE '2023-01-01') AS v;
--> u CHAR(1) | v DATE
--> a | 2024-01-01
SELECT COALESCE(CAST(NULL AS STRING), 'a') AS u, COALESCE(1, 2.5) AS v, IFNULL(1, 2.5) AS w;
--> u STRING | v DECIMAL(11, 1) | w DECIMAL(11, 1)
--> a | 1.0 | 1.0
SELECT IF(CAST(NULL AS BOOLEAN), 1, 2) AS u, IF(TRUE, 1, 2e0) AS v, IF(TRUE, CAST(NULL AS INT), 1) AS w;
--> u INT | v DOUBLE | w INT
--> 2 | 1.0 | NULL
SELECT IF(TRUE, CAST(NULL AS INT), 1) IS NULL AS u, IF(FALSE, 'a', CAST(NULL AS STRING)) AS v;
--> u BOOLEAN | v STRING
--> TRUE | NULL

-- Refusals and failures
SELECT IF(TRUE, 1, 'a');
--! 1:8 The results of IF have no type in common: INT and CHAR(1)
SELECT IF(1, 2, 3);
--! 1:8 Argument 1 of IF must be a boolean, not INT
SELECT IFNULL(1, 'a');
--! 1:8 The arguments of IFNULL have no type in common: INT and CHAR(1)
SELECT NVL(i, 0) FROM numbers;
--! 1:8 Flink does not accept NVL
SELECT NVL2(i, 'a', 'b') FROM numbers;
--! 1:8 Flink does not accept NVL2
SELECT LEAST(1, '2');
--! 1:8 The arguments of LEAST have no type in common: INT and CHAR(1)
SELECT DECODE(2, 1, 'a', 2, 'b', 'c');
--! 1:8 DECODE cannot take 6 arguments
SELECT CAST('2147483648' AS INT);
--! 1:8 Cannot cast '2147483648' to INT
SELECT CAST('' AS DOUBLE);
--! 1:8 Cannot cast '' to DOUBLE
SELECT CAST('0x10' AS INT);
--! 1:8 Cannot cast '0x10' to INT
SELECT CAST('1,5' AS DOUBLE);
--! 1:8 Cannot cast '1,5' to DOUBLE
SELECT CASE WHEN TRUE THEN DATE '2024-01-01' ELSE '2024-01-02' END;
--! 1:8 The results of CASE have no type in common: DATE and CHAR(10)
SELECT CASE WHEN TRUE THEN TRUE ELSE 1 END;
--! 1:8 The results of CASE have no type in common: BOOLEAN and INT
SELECT GREATEST(1, 'a');
--! 1:8 The arguments of GREATEST have no type in common: INT and CHAR(1)
SELECT COALESCE(CAST(NULL AS INT), '1');
--! 1:8 The arguments of COALESCE have no type in common: INT and CHAR(1)
