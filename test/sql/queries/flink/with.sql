-- options: {"dialect":"flink","strict":true}
CREATE TEMPORARY VIEW orders(id, buyer, product, amount, placed) AS VALUES
  (1, 'ines', 'lamp', 31.25, DATE '2024-01-05'),
  (2, 'omar', 'desk', 140.00, DATE '2024-04-18'),
  (3, 'ines', 'desk', 9.99, DATE '2024-01-05'),
  (4, CAST(NULL AS STRING), 'mat', 8.50, DATE '2023-12-30'),
  (5, 'omar', CAST(NULL AS STRING), 31.25, DATE '2024-06-01'),
  (6, 'tao', 'lamp', CAST(NULL AS DECIMAL(5, 2)), DATE '2024-04-18');
CREATE TEMPORARY VIEW a(x) AS VALUES (3), (CAST(NULL AS INT)), (7), (3), (3);
CREATE TEMPORARY VIEW b(x) AS VALUES (7), (3), (CAST(NULL AS INT)), (7);
CREATE TEMPORARY VIEW c(x) AS VALUES (9), (7);
CREATE TEMPORARY VIEW p(k, v) AS VALUES (3, 8), (1, 5), (2, CAST(NULL AS INT));

-- Flink 2.3 confirmed these names, types and rows.
WITH t AS (SELECT 1 AS y), t AS (SELECT 2 AS y) SELECT * FROM t;
--> y INT
--> 2
WITH RECURSIVE t AS (SELECT 1 AS y) SELECT * FROM t;
--> y INT
--> 1
WITH t AS (SELECT k FROM p) SELECT k FROM t ORDER BY k DESC LIMIT 1;
--> k INT
--> 3
WITH t AS (SELECT k FROM p), u AS (SELECT k + 1 AS k FROM t) SELECT * FROM t JOIN u ON t.k = u.k;
--> k INT | k0 INT
--> 3 | 3
--> 2 | 2
WITH t(m) AS (VALUES (1), (2)) SELECT t1.m, t2.m FROM t t1, t t2 WHERE t1.m < t2.m;
--> m INT | m0 INT
--> 1 | 2
WITH p AS (SELECT k + 10 AS k FROM p) SELECT k FROM p;
--> k INT
--> 13
--> 11
--> 12
WITH t AS (SELECT 1 AS y) SELECT (WITH t AS (SELECT 2 AS y) SELECT y FROM t) AS z, y FROM t;
--> z INT | y INT
--> 2 | 1
WITH t AS (SELECT k, v FROM p) SELECT k FROM t ORDER BY v DESC;
--> k INT
--> 3
--> 1
--> 2
WITH t AS (SELECT 1 AS y) TABLE t;
--> y INT
--> 1
WITH t AS (SELECT 1 AS y) VALUES (2);
--> EXPR$0 INT
--> 2
WITH t AS (SELECT x FROM c) SELECT k FROM p WHERE k + 6 IN (SELECT x FROM t);
--> k INT
--> 3
--> 1
WITH big AS (SELECT * FROM orders WHERE amount > 10), n AS (SELECT COUNT(*) AS c FROM big) SELECT id, c FROM big, n;
--> id INT | c BIGINT
--> 1 | 3
--> 2 | 3
--> 5 | 3
WITH t(a, b) AS (SELECT k, v FROM p) SELECT a FROM t WHERE b IS NULL;
--> a INT
--> 2
WITH t AS (SELECT x FROM c) SELECT * FROM t UNION ALL SELECT * FROM t ORDER BY x;
--> x INT
--> 7
--> 7
--> 9
--> 9
WITH t AS (SELECT x FROM c) (SELECT * FROM t) EXCEPT (SELECT 7);
--> x INT
--> 9
SELECT * FROM (WITH t AS (SELECT x FROM c) SELECT * FROM t) u;
--> x INT
--> 9
--> 7

-- Flink 2.3 refuses these too.
WITH t(m, n) AS (SELECT 1) SELECT * FROM t;
--! 1:8 't' has 1 column, but its list has 2 names
SELECT x FROM c UNION ALL WITH t AS (SELECT 1) SELECT * FROM t;
--! 1:27 Unexpected 'WITH': expected a query
WITH t AS (SELECT 1 AS y) SELECT * FROM T;
--! 1:41 Flink does not accept a name in another letter case
WITH t AS (SELECT nope FROM c) SELECT 1;
--! 1:19 Unknown column 'nope'
WITH t AS (SELECT x, x FROM c) SELECT * FROM t;
--! 1:39 Flink does not accept a name that two columns share
WITH t(m, m) AS (SELECT 1, 2) SELECT 1;
--! 1:11 Flink does not accept the same name twice in a column list
WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t WHERE n < 3) SELECT * FROM t;
--! 1:62 setsql does not support recursive queries
