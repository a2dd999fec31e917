-- options: {"dialect":"flink","strict":true}
-- Bare NULLs, comparisons between types, and row values.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT NULL = 1 AS u, COALESCE(NULL, 1) AS v, CASE WHEN TRUE THEN NULL ELSE 1 END AS w, 1 IN (NULL, 2) AS x;
--> u BOOLEAN | v INT | w INT | x BOOLEAN
--> NULL | 1 | NULL | NULL
SELECT NULL IS NULL AS u, NULL IN (1, 2) AS v, 1 BETWEEN NULL AND 2 AS w, IFNULL(NULL, 1) AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x INT
--> TRUE | NULL | NULL | 1
SELECT NULL IS DISTINCT FROM 1 AS u, CASE NULL WHEN 1 THEN 1 END AS v, CASE 1 WHEN NULL THEN 1 ELSE 2 END AS w;
--> u BOOLEAN | v INT | w INT
--> TRUE | NULL | 2
SELECT CASE WHEN NULL THEN 1 ELSE 2 END AS u, TRY_CAST(NULL AS INT) AS v, NULL < NULL AS w, 1 < '2' AS x, 10 < '9' AS y;
--> u INT | v INT | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> 2 | NULL | NULL | TRUE | FALSE
SELECT 1 < '1.5' AS u, 1.5 >= '1.5' AS v, 1 BETWEEN '0' AND '2' AS w, '1' IN (1, 2) AS x, 1 IN ('1') AS y;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN | y BOOLEAN
--> FALSE | TRUE | TRUE | TRUE | TRUE
SELECT TRUE > FALSE AS u, DATE '2024-01-01' IN ('2024-01-01', '2024-01-02') AS v;
--> u BOOLEAN | v BOOLEAN
--> TRUE | TRUE
SELECT TIMESTAMP '2024-01-01 00:00:00' > '2023-01-01' AS u;
--> u BOOLEAN
--> TRUE
SELECT DATE '2024-01-01' BETWEEN '2023-01-01' AND '2025-01-01' AS u, 'a' = 'a ' AS v, 'a' < 'a ' AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> TRUE | FALSE | TRUE
SELECT CAST('a' AS CHAR(3)) = 'a' AS u, 'a ' IN ('a', 'b') AS v, x'61' < x'6100' AS w, 1 = 1 = TRUE AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x BOOLEAN
--> FALSE | FALSE | TRUE | TRUE
SELECT 2 BETWEEN SYMMETRIC 3 AND 1 AS u, (1, 2) = (1, 2) AS v, (1, 2) <> (1, 3) AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> TRUE | TRUE | TRUE
SELECT (1, CAST(NULL AS INT)) = (1, 2) AS u, (1, CAST(NULL AS INT)) = (2, 2) AS v;
--> u BOOLEAN | v BOOLEAN
--> NULL | FALSE
SELECT (1, CAST(NULL AS INT)) = (1, CAST(NULL AS INT)) AS u, (1, 2) IN ((1, 2), (3, 4)) AS v;
--> u BOOLEAN | v BOOLEAN
--> NULL | TRUE
SELECT (1, CAST(NULL AS INT)) IN ((1, 2), (3, 4)) AS u, (1, 2) NOT IN ((1, CAST(NULL AS INT)), (3, 4)) AS v;
--> u BOOLEAN | v BOOLEAN
--> NULL | NULL
SELECT (1, CAST(NULL AS INT)) IN ((1, CAST(NULL AS INT)), (3, 4)) AS u, (1, 2) IS DISTINCT FROM (1, 2) AS v;
--> u BOOLEAN | v BOOLEAN
--> NULL | FALSE
SELECT ROW(1, 2) = ROW(1, 2) AS u, (1, 2) = (1.0, 2) AS v, (1, 'a') IN ((1.0, 'a'), (2, 'bc')) AS w;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> TRUE | TRUE | TRUE
SELECT (i, b) IN ((7, 7), (1, 2)) AS u, (i, i) NOT IN ((7, 7), (1, 2)) AS v, (i, 1) = (7, 1) AS w FROM numbers;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> TRUE | FALSE | TRUE
--> FALSE | TRUE | FALSE
--> NULL | NULL | NULL
SELECT (i, 1) IS NULL AS u FROM numbers;
--> u BOOLEAN
--> FALSE
--> FALSE
--> FALSE

-- Refusals and failures
SELECT 1 + NULL;
--! 1:8 Flink does not accept a NULL with no type
SELECT COALESCE(NULL, NULL);
--! 1:8 Flink does not accept a NULL with no type
SELECT NULL LIKE 'a';
--! 1:8 Flink does not accept a NULL with no type
SELECT 'a' LIKE NULL;
--! 1:17 Flink does not accept a NULL with no type
SELECT NULLIF(NULL, 1);
--! 1:8 Flink does not accept a NULL with no type
SELECT GREATEST(1, NULL);
--! 1:8 Flink does not accept a NULL with no type
SELECT DATE '2024-01-01' + NULL;
--! 1:8 Flink does not accept a NULL with no type
SELECT '1' <> 1;
--! 1:8 Cannot compare CHAR(1) with INT
SELECT 1 IN ('1', 2);
--! 1:8 The values of IN have no type in common: INT and CHAR(1)
SELECT 1 IN ('a', 'b');
--! 1:8 Cannot cast 'a' to INT
SELECT TRUE IN (1);
--! 1:8 The values of IN have no type in common: BOOLEAN and INT
SELECT DATE '2024-01-01' = TIMESTAMP '2024-01-01 00:00:00';
--! 1:8 Cannot compare DATE with TIMESTAMP(0)
SELECT DATE '2024-01-01' = 'x';
--! 1:8 Cannot cast 'x' to DATE
SELECT 1 IS DISTINCT FROM '1';
--! 1:8 Cannot compare INT with CHAR(1)
SELECT x'61' = 'a';
--! 1:8 Cannot compare BINARY(1) with CHAR(1)
SELECT 'true' AND TRUE;
--! 1:8 AND needs a BOOLEAN, not CHAR(4)
SELECT NOT 'true';
--! 1:12 NOT needs a BOOLEAN, not CHAR(4)
SELECT 1 AND TRUE;
--! 1:8 AND needs a BOOLEAN, not INT
SELECT 1 IS TRUE;
--! 1:8 IS TRUE needs a BOOLEAN, not INT
SELECT 'true' IS TRUE;
--! 1:8 IS TRUE needs a BOOLEAN, not CHAR(4)
SELECT CASE WHEN 'true' THEN 1 END;
--! 1:18 WHEN needs a BOOLEAN, not CHAR(4)
SELECT (1, 2) < (1, 3);
--! 1:8 Flink does not accept an order of rows
SELECT (1, CAST(NULL AS INT)) < (1, 2);
--! 1:8 Flink does not accept an order of rows
SELECT (1, 2) = (1, 2, 3);
--! 1:8 Cannot compare a row of 2 with a row of 3
