-- options: {"dialect":"spark","strict":true}
-- Bare NULLs, comparisons between types, and row values.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT 1 + NULL AS u, NULL = 1 AS v, COALESCE(NULL, 1) AS w, COALESCE(NULL, NULL) AS x;
--> u INT | v BOOLEAN | w INT | x VOID
--> NULL | NULL | 1 | NULL
SELECT CASE WHEN TRUE THEN NULL ELSE 1 END AS u, 1 IN (NULL, 2) AS v, NULL IS NULL AS w, NULL IN (1, 2) AS x;
--> u INT | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> NULL | NULL | true | NULL
SELECT NULL + NULL AS u, -NULL AS v, NOT NULL AS w, NULL OR TRUE AS x, NULL IS TRUE AS y, 1 BETWEEN NULL AND 2 AS z;
--> u DOUBLE | v DOUBLE | w BOOLEAN | x BOOLEAN | y BOOLEAN | z BOOLEAN
--> NULL | NULL | NULL | true | false | NULL
SELECT NULL LIKE 'a' AS u, 'a' LIKE NULL AS v, IF(TRUE, NULL, 1) AS w, IF(NULL, 2, 1) AS x, IFNULL(NULL, 1) AS y;
--> u BOOLEAN | v BOOLEAN | w INT | x INT | y INT
--> NULL | NULL | NULL | 1 | 1
SELECT NULLIF(NULL, 1) AS u, GREATEST(1, NULL) AS v, CONCAT('a', NULL) AS w, CONCAT_WS('-', 'a', NULL) AS x;
--> u VOID | v INT | w STRING | x STRING
--> NULL | 1 | NULL | a
SELECT ABS(NULL) AS u, NULL IS DISTINCT FROM 1 AS v, CASE NULL WHEN 1 THEN 1 END AS w;
--> u DOUBLE | v BOOLEAN | w INT
--> NULL | true | NULL
SELECT CASE 1 WHEN NULL THEN 1 ELSE 2 END AS u, NULL / 2 AS v, 1.5 * NULL AS w, SUBSTRING('abc', NULL) AS x;
--> u INT | v DOUBLE | w DECIMAL(5, 2) | x STRING
--> 2 | NULL | NULL | NULL
SELECT TRY_CAST(NULL AS INT) AS u, NULL AS v, REPLACE('a', NULL, 'b') AS w, ROUND(NULL) AS x, YEAR(NULL) AS y;
--> u INT | v VOID | w STRING | x DOUBLE | y INT
--> NULL | NULL | NULL | NULL | NULL
SELECT NULL < NULL AS u, MOD(NULL, 2) AS v, 7 % NULL AS w, 1 < '2' AS x, 10 < '9' AS y, 1.5 >= '1.5' AS z;
--> u BOOLEAN | v INT | w INT | x BOOLEAN | y BOOLEAN | z BOOLEAN
--> NULL | NULL | NULL | true | false | true
SELECT '1' <> 1 AS u, 1 BETWEEN '0' AND '2' AS v, '1' IN (1, 2) AS w, 1 IN ('1', 2) AS x, 1 IN ('1') AS y;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> false | true | true | true | true
SELECT TRUE = 'TRUE' AS u, TRUE > FALSE AS v, DATE '2024-01-01' IN ('2024-01-01', '2024-01-02') AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> true | true | true
SELECT DATE '2024-01-01' = TIMESTAMP '2024-01-01 00:00:00' AS u, TIMESTAMP '2024-01-01 00:00:00' > '2023-01-01' AS v;
--> u BOOLEAN | v BOOLEAN
--> true | true
SELECT DATE '2024-01-01' BETWEEN '2023-01-01' AND '2025-01-01' AS u, 1 IS DISTINCT FROM '1' AS v, NULLIF(1, '1') AS w;
--> u BOOLEAN | v BOOLEAN | w INT
--> true | false | NULL
SELECT CASE 1 WHEN '1' THEN 1 END AS u, 'a' = 'a ' AS v, 'a' < 'a ' AS w, CAST('a' AS CHAR(3)) = 'a' AS x;
--> u INT | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> 1 | false | true | true
SELECT 'a ' IN ('a', 'b') AS u, x'61' = 'a' AS v, x'61' < x'6100' AS w, 1 = 1 = TRUE AS x, 'true' AND TRUE AS y;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> false | true | true | true | true
SELECT NOT 'true' AS u, 'true' IS TRUE AS v, (1, 2) = (1, 2) AS w, (1, 2) < (1, 3) AS x, (1, 2) <> (1, 3) AS y;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> false | true | true | true | true
SELECT (1, CAST(NULL AS INT)) = (1, 2) AS u, (1, CAST(NULL AS INT)) = (2, 2) AS v;
--> u BOOLEAN | v BOOLEAN
--> false | false
SELECT (1, CAST(NULL AS INT)) = (1, CAST(NULL AS INT)) AS u, (1, CAST(NULL AS INT)) < (1, 2) AS v;
--> u BOOLEAN | v BOOLEAN
--> true | true
SELECT (1, 2) IN ((1, 2), (3, 4)) AS u, (1, CAST(NULL AS INT)) IN ((1, 2), (3, 4)) AS v;
--> u BOOLEAN | v BOOLEAN
--> true | false
SELECT (1, 2) NOT IN ((1, CAST(NULL AS INT)), (3, 4)) AS u;
--> u BOOLEAN
--> true
SELECT (1, CAST(NULL AS INT)) IN ((1, CAST(NULL AS INT)), (3, 4)) AS u, (1, 2) IS DISTINCT FROM (1, 2) AS v;
--> u BOOLEAN | v BOOLEAN
--> true | false
SELECT (1, 'a') IN ((1.0, 'a'), (2, 'bc')) AS u;
--> u BOOLEAN
--> true
SELECT (i, i) NOT IN ((7, 7), (1, 2)) AS u, (i, 1) = (7, 1) AS v, (i, 1) >= (7, 1) AS w FROM numbers;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> false | true | true
--> true | false | false
--> true | false | false
SELECT (i, 1) IS NULL AS u FROM numbers;
--> u BOOLEAN
--> false
--> false
--> false

-- Refusals and failures
SELECT 1 < '1.5';
--! 1:8 Cannot cast '1.5' to BIGINT
SELECT 1 IN ('a', 'b');
--! 1:8 Cannot cast 'a' to BIGINT
SELECT TRUE IN (1);
--! 1:8 The values of IN have no type in common: BOOLEAN and INT
SELECT DATE '2024-01-01' = 'x';
--! 1:8 Cannot cast 'x' to DATE
SELECT 1 AND TRUE;
--! 1:8 AND needs a BOOLEAN, not INT
SELECT 1 IS TRUE;
--! 1:8 IS TRUE needs a BOOLEAN, not INT
SELECT CASE WHEN 'true' THEN 1 END;
--! 1:18 WHEN needs a BOOLEAN, not STRING
SELECT 2 BETWEEN SYMMETRIC 3 AND 1;
--! 1:8 Spark does not accept BETWEEN SYMMETRIC
