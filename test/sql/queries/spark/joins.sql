-- options: {"dialect":"spark","strict":true}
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

-- Spark 4.3 confirmed these names, types and rows.
SELECT * FROM a, b, c WHERE a.x = 7 AND b.x = 7;
--> x INT | x INT | x INT
--> 7 | 7 | 9
--> 7 | 7 | 7
--> 7 | 7 | 9
--> 7 | 7 | 7
SELECT * FROM (SELECT * FROM c, b) t;
--> x INT | x INT
--> 9 | 7
--> 9 | 3
--> 9 | NULL
--> 9 | 7
--> 7 | 7
--> 7 | 3
--> 7 | NULL
--> 7 | 7
SELECT * FROM c, c;
--> x INT | x INT
--> 9 | 9
--> 9 | 7
--> 7 | 9
--> 7 | 7
SELECT * FROM c t, p t;
--> x INT | k INT | v INT
--> 9 | 3 | 8
--> 9 | 1 | 5
--> 9 | 2 | NULL
--> 7 | 3 | 8
--> 7 | 1 | 5
--> 7 | 2 | NULL
SELECT * FROM p JOIN q USING (k);
--> k INT | v INT | w STRING
--> 3 | 8 | yy
--> 1 | 5 | x
SELECT * FROM p RIGHT JOIN q USING (k);
--> k BIGINT | v INT | w STRING
--> 3 | 8 | yy
--> 1 | 5 | x
--> 4 | NULL | z
SELECT * FROM q RIGHT JOIN p USING (k);
--> k INT | w STRING | v INT
--> 1 | x | 5
--> 3 | yy | 8
--> 2 | NULL | NULL
SELECT * FROM p FULL JOIN q USING (k);
--> k BIGINT | v INT | w STRING
--> 3 | 8 | yy
--> 1 | 5 | x
--> 2 | NULL | NULL
--> 4 | NULL | z
SELECT k FROM p JOIN q USING (k);
--> k INT
--> 3
--> 1
SELECT k FROM p LEFT JOIN q USING (k) WHERE k > 1;
--> k INT
--> 3
--> 2
SELECT k, COUNT(*) FROM p FULL JOIN q USING (k) GROUP BY k ORDER BY k;
--> k BIGINT | count(1) BIGINT
--> 1 | 1
--> 2 | 1
--> 3 | 1
--> 4 | 1
SELECT p.*, q.* FROM p FULL JOIN q USING (k);
--> k INT | v INT | k BIGINT | w STRING
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
--> 2 | NULL | NULL | NULL
--> NULL | NULL | 4 | z
SELECT * FROM p NATURAL JOIN q;
--> k INT | v INT | w STRING
--> 3 | 8 | yy
--> 1 | 5 | x
SELECT k FROM p NATURAL JOIN q;
--> k INT
--> 3
--> 1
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
--> k INT | v INT | w STRING | x INT
--> 3 | 8 | yy | 9
--> 3 | 8 | yy | 7
--> 1 | 5 | x | 9
--> 1 | 5 | x | 7
SELECT * FROM p JOIN q USING (k) JOIN c ON k + 4 = x;
--> k INT | v INT | w STRING | x INT
--> 3 | 8 | yy | 7
SELECT * FROM p JOIN c;
--> k INT | v INT | x INT
--> 3 | 8 | 9
--> 3 | 8 | 7
--> 1 | 5 | 9
--> 1 | 5 | 7
--> 2 | NULL | 9
--> 2 | NULL | 7
SELECT * FROM p LEFT JOIN c;
--> k INT | v INT | x INT
--> 3 | 8 | 9
--> 3 | 8 | 7
--> 1 | 5 | 9
--> 1 | 5 | 7
--> 2 | NULL | 9
--> 2 | NULL | 7
SELECT * FROM p CROSS JOIN c ON k = 1;
--> k INT | v INT | x INT
--> 1 | 5 | 9
--> 1 | 5 | 7
SELECT * FROM p, c JOIN q ON p.k = q.k;
--> k INT | v INT | x INT | k BIGINT | w STRING
--> 3 | 8 | 9 | 3 | yy
--> 3 | 8 | 7 | 3 | yy
--> 1 | 5 | 9 | 1 | x
--> 1 | 5 | 7 | 1 | x
SELECT * FROM p, c RIGHT JOIN b ON c.x = b.x;
--> k INT | v INT | x INT | x INT
--> 3 | 8 | 7 | 7
--> 3 | 8 | 7 | 7
--> 1 | 5 | 7 | 7
--> 1 | 5 | 7 | 7
--> 2 | NULL | 7 | 7
--> 2 | NULL | 7 | 7
--> NULL | NULL | NULL | 3
--> NULL | NULL | NULL | NULL
SELECT * FROM (p JOIN q ON p.k = q.k) AS j;
--> k INT | v INT | k BIGINT | w STRING
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
SELECT * FROM (p JOIN q ON p.k = q.k);
--> k INT | v INT | k BIGINT | w STRING
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
SELECT k + 1 FROM p JOIN q USING (k);
--> (k + 1) INT
--> 4
--> 2
SELECT k AS z FROM p JOIN q USING (k);
--> z INT
--> 3
--> 1
SELECT SUM(k) AS z FROM p JOIN q USING (k);
--> z BIGINT
--> 4
SELECT k FROM p JOIN q USING (k) ORDER BY k;
--> k INT
--> 1
--> 3
SELECT v FROM p JOIN q USING (k) ORDER BY k;
--> v INT
--> 5
--> 8
SELECT * FROM p JOIN q USING (k) ORDER BY k;
--> k INT | v INT | w STRING
--> 1 | 5 | x
--> 3 | 8 | yy
SELECT k, COUNT(*) AS n FROM p JOIN q USING (k) GROUP BY k;
--> k INT | n BIGINT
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
SELECT product, COUNT(*) AS n FROM orders LEFT JOIN products USING (product) GROUP BY orders.product;
--> product STRING | n BIGINT
--> lamp | 2
--> desk | 2
--> mat | 1
--> NULL | 1
SELECT id FROM orders JOIN products USING (product) WHERE product = 'lamp';
--> id INT
--> 1
--> 6
SELECT product FROM orders NATURAL JOIN products;
--> product STRING
--> lamp
--> desk
--> desk
--> lamp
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
--> k INT | x INT | v INT | w STRING
--> 3 | 9 | 8 | yy
--> 1 | 9 | 5 | x
--> 3 | 7 | 8 | yy
--> 1 | 7 | 5 | x
SELECT * FROM a JOIN b ON a.x = b.x JOIN c USING (x);
--> x INT | x INT
--> 7 | 7
--> 7 | 7
SELECT * FROM p LEFT SEMI JOIN q USING (k);
--> k INT | v INT
--> 3 | 8
--> 1 | 5
SELECT * FROM q ANTI JOIN p USING (k);
--> k BIGINT | w STRING
--> 4 | z
SELECT * FROM p JOIN q ON TRUE WHERE p.k = 1;
--> k INT | v INT | k BIGINT | w STRING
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
--> k INT | k BIGINT | x INT
--> 3 | 3 | 9
--> 1 | 1 | 7
SELECT a.x, c.x FROM a, c WHERE a.x = 7 ORDER BY c.x DESC;
--> x INT | x INT
--> 7 | 9
--> 7 | 7
SELECT c.x FROM a, c WHERE a.x = 7 ORDER BY x DESC;
--> x INT
--> 9
--> 7
SELECT t.* FROM (SELECT c.x, b.x FROM c, b) t;
--> x INT | x INT
--> 9 | 7
--> 9 | 3
--> 9 | NULL
--> 9 | 7
--> 7 | 7
--> 7 | 3
--> 7 | NULL
--> 7 | 7
SELECT COUNT(*) AS n FROM (SELECT c.x, b.x FROM c, b) t;
--> n BIGINT
--> 8
SELECT CAST(k + 1 AS STRING), CAST(1 AS DECIMAL(5,2)), TRY_CAST(k AS STRING), k::long, CASE k WHEN 1 THEN 'a' END,
  COALESCE(v, 0), UPPER('a'), 'a' LIKE 'b', 'a' NOT LIKE 'b', k IS DISTINCT FROM v, k <=> v, k == 1, (k > 1) IS
  TRUE, k DIV 2, DATE '2024-01-01', INTERVAL '1' DAY, INTERVAL 2 DAYS, 1L, 2.0D, x'ab', TRUE FROM p;
--> CAST((k + 1) AS STRING) STRING | CAST(1 AS DECIMAL(5,2)) DECIMAL(5, 2) | k STRING | k BIGINT | CASE WHEN (k = 1) THEN a END STRING | coalesce(v, 0) INT | upper(a) STRING | a LIKE b BOOLEAN | (NOT a LIKE b) BOOLEAN | (NOT (k <=> v)) BOOLEAN | (k <=> v) BOOLEAN | (k = 1) BOOLEAN | ((k > 1) <=> true) BOOLEAN | (k div 2) BIGINT | DATE '2024-01-01' DATE | INTERVAL '1' DAY INTERVAL DAY | INTERVAL '2' DAY INTERVAL DAY | 1 BIGINT | 2.0 DOUBLE | X'AB' BINARY | true BOOLEAN
--> 4 | 1.00 | 3 | 3 | NULL | 8 | A | false | true | true | false | false | true | 1 | 2024-01-01 | INTERVAL '1' DAY | INTERVAL '2' DAY | 1 | 2.0 | � | true
--> 2 | 1.00 | 1 | 1 | a | 5 | A | false | true | true | false | true | false | 0 | 2024-01-01 | INTERVAL '1' DAY | INTERVAL '2' DAY | 1 | 2.0 | � | true
--> 3 | 1.00 | 2 | 2 | NULL | 0 | A | false | true | true | false | false | true | 1 | 2024-01-01 | INTERVAL '1' DAY | INTERVAL '2' DAY | 1 | 2.0 | � | true
SELECT t.m FROM VALUES (1), (2) AS t(m) JOIN p ON t.m = p.k;
--> m INT
--> 1
--> 2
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
--> id INT | id INT
--> 1 | 3
--> 2 | 5
SELECT p.shelf, COUNT(o.id) AS n FROM products p LEFT JOIN orders o ON o.product = p.product GROUP BY p.shelf;
--> shelf INT | n BIGINT
--> 2 | 2
--> 1 | 2
--> 4 | 0
SELECT * FROM orders o JOIN products p ON o.product = p.product;
--> id INT | buyer STRING | product STRING | amount DECIMAL(5, 2) | placed DATE | product STRING | shelf INT
--> 1 | ines | lamp | 31.25 | 2024-01-05 | lamp | 1
--> 2 | omar | desk | 140.00 | 2024-04-18 | desk | 2
--> 3 | ines | desk | 9.99 | 2024-01-05 | desk | 2
--> 6 | tao | lamp | NULL | 2024-04-18 | lamp | 1
SELECT * FROM a FULL JOIN c ON a.x = c.x;
--> x INT | x INT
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
--> x INT | x INT
--> 3 | 9
--> 3 | 7
--> NULL | 9
--> NULL | 7
--> 7 | 9
--> 3 | 9
--> 3 | 7
--> 3 | 9
--> 3 | 7
SELECT a.x, b.x FROM a JOIN b ON a.x <=> b.x;
--> x INT | x INT
--> 3 | 3
--> NULL | NULL
--> 7 | 7
--> 7 | 7
--> 3 | 3
--> 3 | 3
SELECT a.x, b.x FROM a FULL JOIN b ON a.x IS NOT DISTINCT FROM b.x;
--> x INT | x INT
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
SELECT p.*, q.k FROM p NATURAL JOIN q;
--> k INT | v INT | k BIGINT
--> 3 | 8 | 3
--> 1 | 5 | 1
SELECT k FROM (SELECT q.k FROM p NATURAL JOIN q);
--> k BIGINT
--> 3
--> 1
SELECT q.k, k FROM p NATURAL FULL JOIN q ORDER BY q.k, k;
--> k BIGINT | k BIGINT
--> NULL | 2
--> 1 | 1
--> 3 | 3
--> 4 | 4
SELECT * FROM ((a JOIN b ON a.x = b.x) CROSS JOIN c) JOIN p ON a.x = p.k;
--> x INT | x INT | x INT | k INT | v INT
--> 3 | 3 | 9 | 3 | 8
--> 3 | 3 | 7 | 3 | 8
--> 3 | 3 | 9 | 3 | 8
--> 3 | 3 | 7 | 3 | 8
--> 3 | 3 | 9 | 3 | 8
--> 3 | 3 | 7 | 3 | 8
SELECT * FROM (p s1 INNER JOIN q s2 ON s1.k = s2.k) dst(a, b, c, d);
--> a INT | b INT | c BIGINT | d STRING
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
SELECT dst.* FROM (p s1 INNER JOIN q s2 ON s1.k = s2.k) dst;
--> k INT | v INT | k BIGINT | w STRING
--> 3 | 8 | 3 | yy
--> 1 | 5 | 1 | x
SELECT * EXCEPT (k, v) FROM p, c;
--> x INT
--> 9
--> 7
--> 9
--> 7
--> 9
--> 7
SELECT * EXCEPT (p.k) FROM p, q;
--> v INT | k BIGINT | w STRING
--> 8 | 1 | x
--> 8 | 3 | yy
--> 8 | 4 | z
--> 5 | 1 | x
--> 5 | 3 | yy
--> 5 | 4 | z
--> NULL | 1 | x
--> NULL | 3 | yy
--> NULL | 4 | z

-- Spark 4.3 refuses these too.
SELECT x0 FROM (SELECT * FROM c, b) t;
--! 1:8 Unknown column 'x0'
SELECT x FROM (SELECT * FROM c, b) t;
--! 1:8 Column 'x' is ambiguous
SELECT * FROM p JOIN c USING (k);
--! 1:31 The right side of the join has no column 'k'
SELECT w FROM p SEMI JOIN q ON p.k = q.k;
--! 1:8 Unknown column 'w'
SELECT * FROM p NATURAL CROSS JOIN q;
--! 1:17 NATURAL does not go with CROSS, ON or USING
SELECT * FROM p JOIN q ON 1;
--! 1:27 ON needs a BOOLEAN, not INT
SELECT * FROM p JOIN q ON p.k = q.k AND COUNT(*) > 1;
--! 1:41 An aggregate such as COUNT is not allowed in ON
SELECT p.k, x FROM p LEFT JOIN q JOIN c ON q.k + 6 = c.x ON p.k = q.k;
--! 1:58 Unexpected 'ON'
SELECT * FROM p JOIN q ON p.k = q.w;
--! 1:27 Cannot cast 'x' to BIGINT
SELECT * FROM a, c WHERE a.x = 7 ORDER BY x;
--! 1:43 Column 'x' is ambiguous
SELECT product FROM orders JOIN products ON orders.product = products.product;
--! 1:8 Column 'product' is ambiguous
SELECT x FROM a, b;
--! 1:8 Column 'x' is ambiguous
SELECT q.k FROM (SELECT * FROM p NATURAL JOIN q);
--! 1:8 No table here is called 'q'
SELECT s1.k FROM (p s1 INNER JOIN q s2 ON s1.k = s2.k) dst;
--! 1:8 No table here is called 's1'
