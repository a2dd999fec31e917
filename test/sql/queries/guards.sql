-- options: {"dialect":"spark"}
-- A condition keeps the rows that it rejects from a later expression that would fail on them.
-- Spark confirmed the queries, but for the LEFT JOIN that keeps `a`, where it divides by zero.
CREATE TEMPORARY VIEW a(x, s) AS VALUES (0, 'n/a'), (1, '10'), (5, '2');
CREATE TEMPORARY VIEW b(y) AS VALUES (10), (2), (0);
SELECT x, y FROM a, b WHERE s RLIKE '^[0-9]+$' AND CAST(s AS INT) = y;
--> x INT | y INT
--> 1 | 10
--> 5 | 2
SELECT x, y FROM a, b WHERE ABS(x) > 0 AND 10 / x = y;
--> x INT | y INT
--> 1 | 10
--> 5 | 2
SELECT x, y FROM a JOIN b ON ABS(x) > 0 AND 10 / x = y;
--> x INT | y INT
--> 1 | 10
--> 5 | 2
SELECT x, y FROM b LEFT JOIN a ON ABS(x) > 0 AND 10 / x = y;
--> x INT | y INT
--> 1 | 10
--> 5 | 2
--> NULL | 0
SELECT x, y FROM a LEFT JOIN b ON ABS(x) > 0 AND 10 / x = y;
--> x INT | y INT
--> 0 | NULL
--> 1 | 10
--> 5 | 2
SELECT x, y FROM a, b WHERE ABS(x) > 0 AND 10 / x IN (SELECT y FROM b) AND y = 0;
--> x INT | y INT
--> 1 | 0
--> 5 | 0
SELECT x, y FROM a, b WHERE ABS(x) > 0 AND EXISTS (SELECT 1 FROM b c WHERE c.y = 10 / x) AND y = 0;
--> x INT | y INT
--> 1 | 0
--> 5 | 0
SELECT x FROM a WHERE EXISTS (SELECT 1 FROM b WHERE ABS(x) > 0 AND 10 / x = y);
--> x INT
--> 1
--> 5

-- An UPDATE runs its subqueries only for the rows that it changes.
CREATE TABLE t(k INT, v INT);
INSERT INTO t VALUES (3, 0), (-1, 0);
UPDATE t SET v = (SELECT y FROM b WHERE y > k) WHERE k = 3;
UPDATE t SET v = (SELECT y FROM b) WHERE k = 99;
UPDATE t SET v = v + (SELECT y FROM b WHERE y > k ORDER BY y DESC LIMIT 1) + (SELECT COUNT(*) FROM b WHERE y > k) WHERE k < 0;
TABLE t;
--> k INT | v INT
--> 3 | 10
--> -1 | 13
UPDATE t SET v = (SELECT y FROM b WHERE y > k);
--! 1:18 A subquery used as a value returned more than one row

-- Nor may the grouping of a subquery's rows hide −0 from a function that can see it.
CREATE TEMPORARY VIEW z(f) AS VALUES (0e0), (CAST('-0.0' AS DOUBLE));
SELECT f FROM z WHERE EXISTS (SELECT 1 FROM z w WHERE CAST(IF(z.f = 0, w.f, 1e0) AS STRING) = '-0.0');
--> f DOUBLE
--> 0.0
--> -0.0
