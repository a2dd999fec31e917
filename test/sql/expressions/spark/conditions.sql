-- options: {"dialect":"spark","strict":true}
-- CASE, COALESCE and their kin.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT COALESCE('a', 'bcd') AS u, COALESCE(1) AS v, COALESCE(1, 2e0) AS w, IF(TRUE, 1, 2.5) AS x;
--> u STRING | v INT | w DOUBLE | x DECIMAL(11, 1)
--> a | 1 | 1.0 | 1.0
SELECT IF(TRUE, 1.25, 20.5) AS u, IF(TRUE, 1, 'a') AS v, IF(TRUE, 'a', 'bcd') AS w;
--> u DECIMAL(4, 2) | v BIGINT | w STRING
--> 1.25 | 1 | a
SELECT IFNULL(i, 2.5) AS u FROM numbers;
--> u DECIMAL(11, 1)
--> 7.0
--> -125.0
--> 2.5
SELECT IFNULL('a', 'bcd') AS u, IFNULL(1, 'a') AS v;
--> u STRING | v BIGINT
--> a | 1
SELECT NVL(i, 0) AS u, NVL2(i, 'a', 'b') AS v FROM numbers;
--> u INT | v STRING
--> 7 | a
--> -125 | a
--> 0 | b
SELECT NULLIF(1, 1.0) AS u, NULLIF(1, 2.5) AS v, NULLIF('a', 'bc') AS w, NULLIFZERO(0) AS x;
--> u INT | v INT | w STRING | x INT
--> NULL | 1 | a | NULL
SELECT ZEROIFNULL(d) AS u FROM numbers;
--> u DECIMAL(12, 2)
--> 2.55
--> -0.50
--> 0.00
SELECT ISNULL(1) AS u, ISNOTNULL(1) AS v, EQUAL_NULL(1, 1) AS w, ISNAN(1e0) AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> false | true | true | false
SELECT ISNAN(f) AS u FROM numbers;
--> u BOOLEAN
--> false
--> false
--> false
SELECT NANVL(CAST('NaN' AS DOUBLE), 1) AS u, GREATEST(1, 2.5) AS v, LEAST('b', 'abc') AS w;
--> u DOUBLE | v DECIMAL(11, 1) | w STRING
--> 1.0 | 2.5 | abc
SELECT LEAST(i, d, 3) AS u FROM numbers;
--> u DECIMAL(12, 2)
--> 2.55
--> -125.00
--> 3.00
SELECT GREATEST(TRUE, FALSE) AS u, DECODE(2, 1, 'a', 2, 'b', 'c') AS v, ELT(2, 'a', 'bc') AS w;
--> u BOOLEAN | v STRING | w STRING
--> true | b | bc
SELECT TRY_ADD(2147483647, 1) AS u, TRY_DIVIDE(1, 0) AS v, TRY_SUBTRACT(1, 2.5) AS w, TRY_MULTIPLY(2, 3) AS x;
--> u INT | v DOUBLE | w DECIMAL(3, 1) | x INT
--> NULL | NULL | -1.5 | 6
SELECT TRY_MOD(1, 0) AS u, CAST('abc' AS CHAR(2)) AS v, CAST('日本語' AS VARCHAR(2)) AS w, CAST('a😀b' AS VARCHAR(2)) AS x;
--> u INT | v STRING | w STRING | x STRING
--> NULL | abc | 日本語 | a😀b
SELECT CAST('😀' AS CHAR(3)) AS u, CHAR_LENGTH(CAST('a' AS CHAR(4))) AS v, CAST('1' AS BOOLEAN) AS w;
--> u STRING | v INT | w BOOLEAN
--> 😀 | 1 | true
SELECT CAST('TRUE' AS BOOLEAN) AS u, CAST('1e400' AS DOUBLE) AS v, CAST(TIMESTAMP '2024-02-29 13:05:09' AS STRING) AS w;
--> u BOOLEAN | v DOUBLE | w STRING
--> true | Infinity | 2024-02-29 13:05:09
SELECT CAST(TIMESTAMP '2024-02-29 13:05:09.120' AS STRING) AS u, TIMESTAMP '2024-02-29 13:05:09.000' AS v;
--> u STRING | v TIMESTAMP
--> 2024-02-29 13:05:09.12 | 2024-02-29 13:05:09
SELECT TIMESTAMP '2024-02-29 13:05:09.1' AS u, TIMESTAMP '2024-02-29 13:05:09.123456789' AS v;
--> u TIMESTAMP | v TIMESTAMP
--> 2024-02-29 13:05:09.1 | 2024-02-29 13:05:09.123456
SELECT TIMESTAMP '1969-12-31 23:59:59.5' AS u, DATE '1582-10-10' AS v, DATE '1900-02-28' + INTERVAL '1' DAY AS w;
--> u TIMESTAMP | v DATE | w DATE
--> 1969-12-31 23:59:59.5 | 1582-10-10 | 1900-03-01
SELECT DATE '2024-02-29' - INTERVAL '1' YEAR AS u, DATE '2024-02-29' < DATE '2024-03-01' AS v, '' IS NULL AS w;
--> u DATE | v BOOLEAN | w BOOLEAN
--> 2023-02-28 | true | false
SELECT '' = ' ' AS u, 'a' || '' AS v, 'B' BETWEEN 'A' AND 'a' AS w, '😀' > '～' AS x;
--> u BOOLEAN | v STRING | w BOOLEAN | x BOOLEAN
--> false | a | true | true
SELECT 'ab' IN ('a', CAST(NULL AS STRING)) AS u, 1 NOT IN (2, CAST(NULL AS INT)) AS v, 1.0 IN (1, 2) AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> NULL | NULL | true
SELECT 2 IN (1.5, 2e0) AS u, CASE WHEN FALSE THEN 1 END AS v, CASE WHEN FALSE THEN 'a' END AS w;
--> u BOOLEAN | v INT | w STRING
--> true | NULL | NULL
SELECT CASE WHEN TRUE THEN 'a' ELSE 'bcd' END || '|' AS u, CASE WHEN TRUE THEN 1 ELSE 2e0 END AS v;
--> u STRING | v DOUBLE
--> a| | 1.0
SELECT CASE WHEN TRUE THEN 1 ELSE 3000000000 END AS u, CASE 1.0 WHEN 1 THEN 'y' END AS v;
--> u BIGINT | v STRING
--> 1 | y
SELECT CASE WHEN TRUE THEN DATE '2024-01-01' ELSE '2024-01-02' END AS u, COALESCE(1, 1 / 0) AS v;
--> u DATE | v DOUBLE
--> 2024-01-01 | 1.0
SELECT IF(TRUE, 1, 1 / 0) AS u, FALSE AND 1 / 0 = 1 AS v, TRUE OR 1 / 0 = 1 AS w, NULLIF(1, 2) AS x;
--> u DOUBLE | v BOOLEAN | w BOOLEAN | x INT
--> 1.0 | false | true | 1
SELECT NULLIF(2.5, 1) AS u, NULLIF('a', 'a') AS v, LEAST(1, 2.5, 3e0) AS w, LEAST(CAST(NULL AS INT), 1) AS x;
--> u DECIMAL(2, 1) | v STRING | w DOUBLE | x INT
--> 2.5 | NULL | 1.0 | 1
SELECT GREATEST('a', 'B') AS u, GREATEST(DATE '2024-01-01', DATE '2023-01-01') AS v;
--> u STRING | v DATE
--> a | 2024-01-01
SELECT COALESCE(CAST(NULL AS STRING), 'a') AS u, COALESCE(CAST(NULL AS DATE), TIMESTAMP '2024-01-01 10:00:00') AS v;
--> u STRING | v TIMESTAMP
--> a | 2024-01-01 10:00:00
SELECT COALESCE(CAST(NULL AS DECIMAL(5, 2)), CAST(1 AS FLOAT)) AS u, COALESCE(1, 2.5) AS v, IFNULL(1, 2.5) AS w;
--> u DOUBLE | v DECIMAL(11, 1) | w DECIMAL(11, 1)
--> 1.0 | 1.0 | 1.0
SELECT COALESCE(CAST(NULL AS INT), '1') AS u, COALESCE(CAST(NULL AS DATE), '2024-01-01') AS v;
--> u BIGINT | v DATE
--> 1 | 2024-01-01
SELECT IF(CAST(NULL AS BOOLEAN), 1, 2) AS u, IF(TRUE, 1, 2e0) AS v, IF(TRUE, 1, '2') AS w;
--> u INT | v DOUBLE | w BIGINT
--> 2 | 1.0 | 1
SELECT IF(TRUE, CAST(NULL AS INT), 1) AS u, IF(TRUE, CAST(NULL AS INT), 1) IS NULL AS v;
--> u INT | v BOOLEAN
--> NULL | true
SELECT IF(FALSE, 'a', CAST(NULL AS STRING)) AS u;
--> u STRING
--> NULL

-- Refusals and failures
SELECT IF(1, 2, 3);
--! 1:8 Argument 1 of IF must be a boolean, not INT
SELECT GREATEST(1);
--! 1:8 GREATEST cannot take 1 argument
SELECT LEAST(1, '2');
--! 1:8 The arguments of LEAST have no type in common: INT and STRING
SELECT ELT(3, 'a', 'b');
--! 1:8 ELT has no text at position 3
SELECT CAST('2147483648' AS INT);
--! 1:8 Cannot cast '2147483648' to INT
SELECT CAST('' AS DOUBLE);
--! 1:8 Cannot cast '' to DOUBLE
SELECT CAST('0x10' AS INT);
--! 1:8 Cannot cast '0x10' to INT
SELECT CAST('1,5' AS DOUBLE);
--! 1:8 Cannot cast '1,5' to DOUBLE
SELECT CAST(DATE '2024-02-29' AS TIMESTAMP(3));
--! 1:34 TIMESTAMP takes no size
SELECT CAST('2024-02-29 13:05:09.987654' AS TIMESTAMP(3));
--! 1:45 TIMESTAMP takes no size
SELECT CAST('abc' AS BINARY(2));
--! 1:22 BINARY takes no size
SELECT CASE WHEN TRUE THEN TRUE ELSE 1 END;
--! 1:8 The results of CASE have no type in common: BOOLEAN and INT
SELECT COALESCE();
--! 1:8 COALESCE cannot take 0 arguments
SELECT CASE 2 WHEN 1, 2 THEN 'a' END;
--! 1:23 Spark does not accept several values after WHEN
