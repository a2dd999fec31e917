-- options: {"dialect":"flink","strict":true}
CREATE TEMPORARY VIEW orders(id, buyer, product, amount, placed) AS VALUES
  (1, 'ines', 'lamp', 31.25, DATE '2024-01-05'),
  (2, 'omar', 'desk', 140.00, DATE '2024-04-18'),
  (3, 'ines', 'desk', 9.99, DATE '2024-01-05'),
  (4, CAST(NULL AS STRING), 'mat', 8.50, DATE '2023-12-30'),
  (5, 'omar', CAST(NULL AS STRING), 31.25, DATE '2024-06-01'),
  (6, 'tao', 'lamp', CAST(NULL AS DECIMAL(5, 2)), DATE '2024-04-18');
CREATE TEMPORARY VIEW products(product, shelf) AS VALUES
  ('desk', 2),
  ('lamp', 1),
  (CAST(NULL AS STRING), 4),
  ('stool', 1);
CREATE TEMPORARY VIEW a(x) AS VALUES (3), (CAST(NULL AS INT)), (7), (3), (3);
CREATE TEMPORARY VIEW b(x) AS VALUES (7), (3), (CAST(NULL AS INT)), (7);
CREATE TEMPORARY VIEW c(x) AS VALUES (9), (7);
CREATE TEMPORARY VIEW p(k, v) AS VALUES (3, 8), (1, 5), (2, CAST(NULL AS INT));
CREATE TEMPORARY VIEW q(k, w) AS VALUES (CAST(1 AS BIGINT), 'x'), (CAST(3 AS BIGINT), 'yy'), (CAST(4 AS BIGINT), 'z');

-- Flink 2.3 confirmed these names, types and rows.
SELECT k, (SELECT x FROM c WHERE x = k + 6) AS y FROM p;
--> k INT | y INT
--> 3 | 9
--> 1 | 7
--> 2 | NULL
SELECT SUM((SELECT MAX(x) FROM c)) AS y FROM p;
--> y INT
--> 27
SELECT COUNT(*) AS n FROM p GROUP BY (SELECT MAX(x) FROM c);
--> n BIGINT
--> 3
SELECT k FROM p ORDER BY (SELECT MAX(x) FROM c) - k;
--> k INT
--> 3
--> 2
--> 1
SELECT k FROM p WHERE k <> ALL (SELECT x FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE k = ALL (SELECT 1);
--> k INT
--> 1
SELECT k FROM p WHERE k <> SOME (SELECT x FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT * FROM p JOIN (SELECT 1.0 AS k) t USING (k);
--> k DECIMAL(11, 1) | v INT
--> 1.0 | 5
SELECT k FROM p WHERE k IN (SELECT k FROM p ORDER BY k DESC LIMIT 1);
--> k INT
--> 3
SELECT SUM(k) FILTER (WHERE k IN (SELECT k FROM q)) AS m FROM p;
--> m INT
--> 4
SELECT buyer, SUM(amount) AS total FROM orders GROUP BY buyer HAVING SUM(amount) > (SELECT MIN(amount) FROM orders);
--> buyer STRING | total DECIMAL(38, 2)
--> ines | 41.24
--> omar | 171.25
SELECT buyer FROM orders GROUP BY buyer HAVING COUNT(*) IN (SELECT shelf FROM products WHERE shelf > 1);
--> buyer STRING
--> ines
--> omar
SELECT k, COUNT(*) + (SELECT MAX(x) FROM c) AS n FROM p GROUP BY k;
--> k INT | n BIGINT
--> 3 | 10
--> 1 | 10
--> 2 | 10
SELECT k FROM p WHERE k IN (VALUES (1), (3));
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE k + 6 IN (TABLE c);
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE k IN ((SELECT k FROM q));
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE k IN ((SELECT MIN(k) FROM q), 2);
--> k INT
--> 1
--> 2
SELECT k FROM p WHERE (k) IN (SELECT k FROM q);
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE ROW(k, v) IN (SELECT 1, 5);
--> k INT
--> 1
SELECT k FROM p WHERE k IN (SELECT 1.0);
--> k INT
--> 1
SELECT k FROM p WHERE 1 IN (SELECT k FROM q);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE EXISTS (SELECT p.* FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE EXISTS (VALUES (1));
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE EXISTS (SELECT x, x FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE NOT k IN (SELECT k FROM q);
--> k INT
--> 2
SELECT k FROM p WHERE (k IN (SELECT k FROM q)) IS NOT TRUE;
--> k INT
--> 2
SELECT EXISTS (SELECT 1 FROM c WHERE x > 9) AS e;
--> e BOOLEAN
--> FALSE
SELECT k FROM p WHERE v >= ANY (SELECT x FROM b);
--> k INT
--> 3
--> 1
SELECT k, v < ALL (SELECT x FROM b) AS r FROM p;
--> k INT | r BOOLEAN
--> 3 | FALSE
--> 1 | FALSE
--> 2 | NULL
SELECT k, v < ALL (SELECT x FROM b WHERE x > 99) AS r FROM p;
--> k INT | r BOOLEAN
--> 3 | TRUE
--> 1 | TRUE
--> 2 | TRUE
SELECT k FROM p WHERE (k, v) = ANY (SELECT 1, 5);
--> k INT
--> 1
SELECT k FROM p WHERE v > (SELECT AVG(v) FROM p);
--> k INT
--> 3
SELECT k, (SELECT k + 1) AS y FROM p;
--> k INT | y INT
--> 3 | 4
--> 1 | 2
--> 2 | 3
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c ORDER BY p.k);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c GROUP BY p.k);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p ORDER BY k IN (SELECT k FROM q), k;
--> k INT
--> 2
--> 1
--> 3
SELECT COUNT(*) AS n FROM p GROUP BY k IN (SELECT k FROM q);
--> n BIGINT
--> 2
--> 1
SELECT k IN (SELECT k FROM q) AS hit, COUNT(*) AS n FROM p GROUP BY k IN (SELECT k FROM q);
--> hit BOOLEAN | n BIGINT
--> TRUE | 2
--> FALSE | 1
SELECT SUM(CASE WHEN k IN (SELECT k FROM q) THEN 1 ELSE 0 END) AS n FROM p;
--> n INT
--> 2
SELECT * FROM p INNER JOIN (SELECT MAX(k) AS k FROM p) m ON p.k = m.k;
--> k INT | v INT | k0 INT
--> 3 | 8 | 3
SELECT x FROM c WHERE x = (SELECT x FROM c WHERE x = 7);
--> x INT
--> 7
SELECT x FROM c WHERE x NOT IN (SELECT x FROM b WHERE x IS NOT NULL);
--> x INT
--> 9
SELECT x FROM a WHERE x NOT IN (SELECT x FROM c WHERE x > 99);
--> x INT
--> 3
--> NULL
--> 7
--> 3
--> 3
SELECT x, x IN (SELECT x FROM c WHERE x > 99) AS r FROM b;
--> x INT | r BOOLEAN
--> 7 | FALSE
--> 3 | FALSE
--> NULL | FALSE
--> 7 | FALSE
SELECT x FROM c WHERE x BETWEEN (SELECT MIN(x) FROM b) AND (SELECT MAX(x) FROM b);
--> x INT
--> 7
SELECT x FROM c WHERE NOT EXISTS (SELECT x FROM a INTERSECT SELECT k FROM p);
--> x INT
SELECT id FROM orders WHERE amount > (SELECT AVG(amount) FROM orders);
--> id INT
--> 2
SELECT id FROM orders WHERE product NOT IN (SELECT product FROM products);
--> id INT
SELECT id FROM orders WHERE amount IN (SELECT x + 2.99 FROM c);
--> id INT
--> 3
SELECT id FROM orders WHERE (buyer, product) IN (SELECT buyer, MAX(product) FROM orders GROUP BY buyer);
--> id INT
--> 1
--> 2
--> 6
SELECT k FROM p WHERE (k, v) IN ((1, 5), (3, 9));
--> k INT
--> 1
SELECT k FROM p WHERE (k, v) NOT IN ((1, 5), (2, 9));
--> k INT
--> 3
SELECT x FROM c WHERE x <= SOME (SELECT v FROM p);
--> x INT
--> 7
SELECT x FROM c WHERE x <> ALL (SELECT v FROM p);
--> x INT

-- Flink 2.3 refuses these too.
SELECT * FROM p, (SELECT x FROM c WHERE x > v) t;
--! 1:45 Unknown column 'v'
SELECT (SELECT k FROM p) AS y;
--! 1:8 A subquery used as a value returned more than one row
SELECT (SELECT k, v FROM p WHERE k = 1) AS y;
--! 1:8 A subquery that is used as a value must have 1 column, but this one has 2
SELECT k FROM p GROUP BY k HAVING EXISTS (SELECT 1 FROM c WHERE x < MAX(p.v));
--! 1:69 Flink does not accept an aggregate of the outer query in a subquery's condition
SELECT k, (SELECT MAX(x) FROM c WHERE x > v) FROM p GROUP BY k;
--! 1:11 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT k FROM p WHERE k IN (SELECT w FROM q);
--! 1:23 IN cannot compare INT with its subquery's column 'w' of VARCHAR(2)
SELECT k FROM p WHERE k IN (SELECT '1');
--! 1:23 IN cannot compare INT with its subquery's column 'EXPR$0' of CHAR(1)
SELECT k FROM p WHERE k IN (SELECT placed FROM orders);
--! 1:23 IN cannot compare INT with its subquery's column 'placed' of DATE
SELECT k FROM p WHERE (k, v) = (SELECT 1, 5);
--! 1:32 A subquery that is used as a value must have 1 column, but this one has 2
SELECT k FROM p WHERE NULL IN (SELECT x FROM c);
--! 1:23 Flink does not accept a NULL with no type
SELECT k FROM p WHERE EXISTS (SELECT NULL FROM c);
--! 1:38 Flink does not accept a NULL with no type
SELECT * FROM p JOIN (SELECT '1' AS k) t USING (k);
--! 1:49 Cannot compare INT with CHAR(1)
SELECT k FROM p WHERE (k, v) IN (SELECT k FROM q);
--! 1:34 IN has 2 values on its left, but its subquery has 1 column
SELECT k FROM p WHERE k IN (SELECT TRUE);
--! 1:23 IN cannot compare INT with its subquery's column 'EXPR$0' of BOOLEAN
SELECT k FROM p WHERE k IN (SELECT CAST(k AS STRING) FROM q);
--! 1:23 IN cannot compare INT with its subquery's column 'EXPR$0' of STRING
SELECT k, k IN (SELECT CAST(k AS STRING) FROM q) AS hit FROM p;
--! 1:11 IN cannot compare INT with its subquery's column 'EXPR$0' of STRING
SELECT id FROM orders WHERE placed IN (SELECT CAST('2024-01-05' AS STRING));
--! 1:29 IN cannot compare DATE with its subquery's column 'EXPR$0' of STRING
SELECT id FROM orders WHERE placed IN (SELECT TIMESTAMP '2024-01-05 00:00:00');
--! 1:29 IN cannot compare DATE with its subquery's column 'EXPR$0' of TIMESTAMP(0)
SELECT k FROM p WHERE k IN (SELECT NULL);
--! 1:36 Flink does not accept a NULL with no type
SELECT k FROM p WHERE k IN (SELECT * FROM q);
--! 1:29 IN has 1 value on its left, but its subquery has 2 columns
SELECT x FROM c WHERE x = (SELECT x FROM b WHERE x = 7);
--! 1:27 A subquery used as a value returned more than one row
