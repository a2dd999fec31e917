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
SELECT * FROM a, b, c WHERE a.x = 7 AND b.x = 7;
--> x INT | x0 INT | x1 INT
--> 7 | 7 | 9
--> 7 | 7 | 7
--> 7 | 7 | 9
--> 7 | 7 | 7
SELECT x0 FROM (SELECT * FROM c, b) t;
--> x0 INT
--> 7
--> 3
--> NULL
--> 7
--> 7
--> 3
--> NULL
--> 7
SELECT x FROM (SELECT * FROM c, b) t;
--> x INT
--> 9
--> 9
--> 9
--> 9
--> 7
--> 7
--> 7
--> 7
SELECT * FROM (SELECT * FROM c, b) t;
--> x INT | x0 INT
--> 9 | 7
--> 9 | 3
--> 9 | NULL
--> 9 | 7
--> 7 | 7
--> 7 | 3
--> 7 | NULL
--> 7 | 7
SELECT * FROM p JOIN q USING (k);
--> k BIGINT | v INT | w VARCHAR(2)
--> 3 | 8 | yy
--> 1 | 5 | x
SELECT * FROM p RIGHT JOIN q USING (k);
--> k BIGINT | v INT | w VARCHAR(2)
--> 3 | 8 | yy
--> 1 | 5 | x
--> 4 | NULL | z
SELECT * FROM q RIGHT JOIN p USING (k);
--> k BIGINT | w VARCHAR(2) | v INT
--> 1 | x | 5
--> 3 | yy | 8
--> 2 | NULL | NULL
SELECT * FROM p FULL JOIN q USING (k);
--> k BIGINT | v INT | w VARCHAR(2)
--> 3 | 8 | yy
--> 1 | 5 | x
--> 2 | NULL | NULL
--> 4 | NULL | z
SELECT k FROM p JOIN q USING (k);
--> k BIGINT
--> 3
--> 1
SELECT p.*, q.* FROM p FULL JOIN q USING (k);
--> k INT | v INT | k0 BIGINT | w VARCHAR(2)
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
--> 2 | NULL | NULL | NULL
--> NULL | NULL | 4 | z
SELECT * FROM p NATURAL JOIN q;
--> k BIGINT | v INT | w VARCHAR(2)
--> 3 | 8 | yy
--> 1 | 5 | x
SELECT * FROM p NATURAL JOIN c;
--> k INT | v INT | x INT
--> 3 | 8 | 9
--> 3 | 8 | 7
--> 1 | 5 | 9
--> 1 | 5 | 7
--> 2 | NULL | 9
--> 2 | NULL | 7
SELECT * FROM a JOIN b USING (x) JOIN c USING (x);
--> x INT
--> 7
--> 7
SELECT * FROM p JOIN q USING (k), c;
--> k BIGINT | v INT | w VARCHAR(2) | x INT
--> 3 | 8 | yy | 9
--> 3 | 8 | yy | 7
--> 1 | 5 | x | 9
--> 1 | 5 | x | 7
SELECT * FROM p JOIN q USING (k, k);
--> k BIGINT | v INT | w VARCHAR(2)
--> 3 | 8 | yy
--> 1 | 5 | x
SELECT * FROM p, c JOIN q ON p.k = q.k;
--> k INT | v INT | x INT | k0 BIGINT | w VARCHAR(2)
--> 3 | 8 | 9 | 3 | yy
--> 3 | 8 | 7 | 3 | yy
--> 1 | 5 | 9 | 1 | x
--> 1 | 5 | 7 | 1 | x
SELECT * FROM p, c RIGHT JOIN b ON c.x = b.x;
--> k INT | v INT | x INT | x0 INT
--> 3 | 8 | 7 | 7
--> 3 | 8 | 7 | 7
--> 1 | 5 | 7 | 7
--> 1 | 5 | 7 | 7
--> 2 | NULL | 7 | 7
--> 2 | NULL | 7 | 7
--> NULL | NULL | NULL | 3
--> NULL | NULL | NULL | NULL
SELECT * FROM (p JOIN q ON p.k = q.k);
--> k INT | v INT | k0 BIGINT | w VARCHAR(2)
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
SELECT k + 1 FROM p JOIN q USING (k);
--> EXPR$0 BIGINT
--> 4
--> 2
SELECT SUM(k) AS z FROM p JOIN q USING (k);
--> z BIGINT
--> 4
SELECT k FROM p JOIN q USING (k) ORDER BY k;
--> k BIGINT
--> 1
--> 3
SELECT * FROM p JOIN q USING (k) ORDER BY k;
--> k BIGINT | v INT | w VARCHAR(2)
--> 1 | 5 | x
--> 3 | 8 | yy
SELECT k, COUNT(*) AS n FROM p JOIN q USING (k) GROUP BY k;
--> k BIGINT | n BIGINT
--> 3 | 1
--> 1 | 1
SELECT product, COUNT(*) AS n FROM orders JOIN products USING (product) GROUP BY product;
--> product STRING | n BIGINT
--> lamp | 2
--> desk | 2
SELECT COUNT(*) AS n FROM orders JOIN products USING (product) GROUP BY product;
--> n BIGINT
--> 2
--> 2
SELECT id, shelf FROM orders NATURAL LEFT JOIN products;
--> id INT | shelf INT
--> 1 | 1
--> 2 | 2
--> 3 | 2
--> 4 | NULL
--> 5 | NULL
--> 6 | 1
SELECT * FROM orders NATURAL FULL JOIN products;
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 1
--> desk | 2 | omar | 140.00 | 2024-04-18 | 2
--> desk | 3 | ines | 9.99 | 2024-01-05 | 2
--> mat | 4 | NULL | 8.50 | 2023-12-30 | NULL
--> NULL | 5 | omar | 31.25 | 2024-06-01 | NULL
--> lamp | 6 | tao | NULL | 2024-04-18 | 1
--> NULL | NULL | NULL | NULL | NULL | 4
--> stool | NULL | NULL | NULL | NULL | 1
SELECT * FROM orders NATURAL RIGHT JOIN products;
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 1
--> desk | 2 | omar | 140.00 | 2024-04-18 | 2
--> desk | 3 | ines | 9.99 | 2024-01-05 | 2
--> lamp | 6 | tao | NULL | 2024-04-18 | 1
--> NULL | NULL | NULL | NULL | NULL | 4
--> stool | NULL | NULL | NULL | NULL | 1
SELECT x FROM a JOIN b USING (x) JOIN c USING (x);
--> x INT
--> 7
--> 7
SELECT * FROM a LEFT JOIN b USING (x) LEFT JOIN c USING (x);
--> x INT
--> 3
--> NULL
--> 7
--> 7
--> 3
--> 3
SELECT * FROM a FULL JOIN b USING (x) FULL JOIN c USING (x);
--> x INT
--> 3
--> NULL
--> 7
--> 7
--> 3
--> 3
--> NULL
--> 9
SELECT * FROM a NATURAL JOIN b NATURAL JOIN c;
--> x INT
--> 7
--> 7
SELECT * FROM c, p JOIN q USING (k);
--> k BIGINT | x INT | v INT | w VARCHAR(2)
--> 3 | 9 | 8 | yy
--> 1 | 9 | 5 | x
--> 3 | 7 | 8 | yy
--> 1 | 7 | 5 | x
SELECT * FROM a JOIN b ON a.x = b.x JOIN c USING (x);
--> x INT | x0 INT
--> 7 | 7
--> 7 | 7
SELECT * FROM p JOIN q ON TRUE WHERE p.k = 1;
--> k INT | v INT | k0 BIGINT | w VARCHAR(2)
--> 1 | 5 | 1 | x
--> 1 | 5 | 3 | yy
--> 1 | 5 | 4 | z
SELECT p.k, c.x FROM p FULL JOIN c ON p.v < c.x;
--> k INT | x INT
--> 3 | 9
--> 1 | 9
--> 1 | 7
--> 2 | NULL
SELECT p.k, c.x FROM p RIGHT JOIN c ON FALSE;
--> k INT | x INT
--> NULL | 9
--> NULL | 7
SELECT p.k, q.k, x FROM p JOIN (q JOIN c ON q.k + 6 = c.x) ON p.k = q.k;
--> k INT | k0 BIGINT | x INT
--> 3 | 3 | 9
--> 1 | 1 | 7
SELECT * FROM a, c WHERE a.x = 7 ORDER BY x;
--> x INT | x0 INT
--> 7 | 9
--> 7 | 7
SELECT a.x, c.x FROM a, c WHERE a.x = 7 ORDER BY c.x DESC;
--> x INT | x0 INT
--> 7 | 9
--> 7 | 7
SELECT c.x FROM a, c WHERE a.x = 7 ORDER BY x DESC;
--> x INT
--> 9
--> 7
SELECT COUNT(*) AS n FROM (SELECT c.x, b.x FROM c, b) t;
--> n BIGINT
--> 8
SELECT k + 1 AS z FROM p JOIN q USING (k);
--> z BIGINT
--> 4
--> 2
SELECT SUM(k) FROM p JOIN q USING (k);
--> EXPR$0 BIGINT
--> 4
SELECT UPPER(product) AS z FROM orders JOIN products USING (product);
--> z STRING
--> LAMP
--> DESK
--> DESK
--> LAMP
SELECT * FROM orders NATURAL JOIN products ORDER BY product, id;
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> desk | 2 | omar | 140.00 | 2024-04-18 | 2
--> desk | 3 | ines | 9.99 | 2024-01-05 | 2
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 1
--> lamp | 6 | tao | NULL | 2024-04-18 | 1
SELECT o.buyer, p.* FROM orders o JOIN products p USING (product);
--> buyer STRING | product STRING | shelf INT
--> ines | lamp | 1
--> omar | desk | 2
--> ines | desk | 2
--> tao | lamp | 1
SELECT o.id, p.shelf FROM orders o LEFT JOIN products p ON o.product = p.product AND p.shelf > 1;
--> id INT | shelf INT
--> 1 | NULL
--> 2 | 2
--> 3 | 2
--> 4 | NULL
--> 5 | NULL
--> 6 | NULL
SELECT o.id, p.shelf FROM orders o LEFT JOIN products p ON o.product = p.product WHERE p.shelf > 1;
--> id INT | shelf INT
--> 2 | 2
--> 3 | 2
SELECT o1.id, o2.id FROM orders o1 JOIN orders o2 ON o1.buyer = o2.buyer AND o1.id < o2.id;
--> id INT | id0 INT
--> 1 | 3
--> 2 | 5
SELECT p.shelf, COUNT(o.id) AS n FROM products p LEFT JOIN orders o ON o.product = p.product GROUP BY p.shelf;
--> shelf INT | n BIGINT
--> 2 | 2
--> 1 | 2
--> 4 | 0
SELECT * FROM orders o JOIN products p ON o.product = p.product;
--> id INT | buyer STRING | product STRING | amount DECIMAL(5, 2) | placed DATE | product0 STRING | shelf INT
--> 1 | ines | lamp | 31.25 | 2024-01-05 | lamp | 1
--> 2 | omar | desk | 140.00 | 2024-04-18 | desk | 2
--> 3 | ines | desk | 9.99 | 2024-01-05 | desk | 2
--> 6 | tao | lamp | NULL | 2024-04-18 | lamp | 1
SELECT * FROM a FULL JOIN c ON a.x = c.x;
--> x INT | x0 INT
--> 3 | NULL
--> NULL | NULL
--> 7 | 7
--> 3 | NULL
--> 3 | NULL
--> NULL | 9
SELECT COALESCE(a.x, c.x) AS x FROM a FULL OUTER JOIN c ON a.x = c.x;
--> x INT
--> 3
--> NULL
--> 7
--> 3
--> 3
--> 9
SELECT a.x, c.x FROM a JOIN c ON a.x < c.x OR a.x IS NULL;
--> x INT | x0 INT
--> 3 | 9
--> 3 | 7
--> NULL | 9
--> NULL | 7
--> 7 | 9
--> 3 | 9
--> 3 | 7
--> 3 | 9
--> 3 | 7
SELECT a.x, b.x FROM a FULL JOIN b ON a.x IS NOT DISTINCT FROM b.x;
--> x INT | x0 INT
--> 3 | 3
--> NULL | NULL
--> 7 | 7
--> 7 | 7
--> 3 | 3
--> 3 | 3
SELECT c.x, p.k FROM c JOIN p ON c.x BETWEEN p.k AND p.v;
--> x INT | k INT
--> 7 | 3
SELECT COUNT(*) AS n FROM a, b, c;
--> n BIGINT
--> 40

-- Flink 2.3 refuses these too.
SELECT * FROM c, c;
--! 1:18 Flink does not accept the same table name twice in FROM
SELECT * FROM c t, p t;
--! 1:20 Flink does not accept the same table name twice in FROM
SELECT k FROM p LEFT JOIN q USING (k) WHERE k > 1;
--! 1:45 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT k FROM p NATURAL JOIN q;
--! 1:8 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT * FROM p JOIN q USING (k) JOIN c ON k + 4 = x;
--! 1:44 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT * FROM p JOIN c;
--! 1:17 Flink does not accept a join without ON or USING
SELECT * FROM p LEFT JOIN c;
--! 1:17 Flink does not accept a join without ON or USING
SELECT * FROM p CROSS JOIN c ON k = 1;
--! 1:17 Flink does not accept a condition on CROSS JOIN
SELECT * FROM (p JOIN q ON p.k = q.k) AS j;
--! 1:39 Flink does not accept an alias for a join
SELECT v FROM p JOIN q USING (k) ORDER BY k;
--! 1:43 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT id FROM orders JOIN products USING (product) WHERE product = 'lamp';
--! 1:59 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT product FROM orders NATURAL JOIN products;
--! 1:8 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT * FROM p JOIN c USING (k);
--! 1:31 The right side of the join has no column 'k'
SELECT * FROM p LEFT SEMI JOIN q USING (k);
--! 1:17 Flink does not accept SEMI or ANTI JOIN
SELECT w FROM p SEMI JOIN q ON p.k = q.k;
--! 1:17 Flink does not accept SEMI or ANTI JOIN
SELECT * FROM p NATURAL CROSS JOIN q;
--! 1:17 NATURAL does not go with CROSS, ON or USING
SELECT * FROM p JOIN q ON 1;
--! 1:27 ON needs a BOOLEAN, not INT
SELECT * FROM p JOIN q ON p.k = q.k AND COUNT(*) > 1;
--! 1:41 An aggregate such as COUNT is not allowed in ON
SELECT p.k, x FROM p LEFT JOIN q JOIN c ON q.k + 6 = c.x ON p.k = q.k;
--! 1:58 Unexpected 'ON'
SELECT * FROM p JOIN q ON p.k = q.w;
--! 1:27 Cannot compare INT with VARCHAR(2)
SELECT t.* FROM (SELECT c.x, b.x FROM c, b) t;
--! 1:8 Flink does not accept a name that two columns share
SELECT product FROM orders JOIN products USING (product) GROUP BY product HAVING product = 'lamp';
--! 1:82 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT COUNT(*) AS n FROM orders NATURAL JOIN products GROUP BY product;
--! 1:65 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT product FROM orders JOIN products USING (product), c;
--! 1:8 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT product FROM orders JOIN products USING (product) JOIN c ON x = id + 6;
--! 1:8 Flink does not accept this column of USING or NATURAL JOIN without its table
SELECT product FROM orders JOIN products ON orders.product = products.product;
--! 1:8 Column 'product' is ambiguous
SELECT a.x, b.x FROM a JOIN b ON a.x <=> b.x;
--! 1:34 Flink does not accept <=>
SELECT x FROM a, b;
--! 1:8 Column 'x' is ambiguous
