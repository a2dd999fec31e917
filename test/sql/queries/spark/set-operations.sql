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
SELECT k FROM p UNION SELECT x FROM c ORDER BY k + 1 DESC;
--> k INT
--> 9
--> 7
--> 3
--> 2
--> 1
SELECT k FROM p UNION SELECT x FROM c ORDER BY p.k;
--> k INT
--> 1
--> 2
--> 3
--> 7
--> 9
SELECT x FROM a JOIN b USING (x) UNION SELECT 1;
--> x INT
--> 3
--> 7
--> 1
TABLE c UNION ALL TABLE b;
--> x INT
--> 9
--> 7
--> 7
--> 3
--> NULL
--> 7
TABLE c INTERSECT VALUES (7);
--> x INT
--> 7
SELECT 1 UNION SELECT 2 ORDER BY 1 DESC;
--> 1 INT
--> 2
--> 1
SELECT 1 AS x UNION SELECT '1';
--> x BIGINT
--> 1
SELECT 1 AS x UNION SELECT '1' UNION SELECT 1.5;
--> x DECIMAL(21, 1)
--> 1.0
--> 1.5
SELECT 'a' AS x UNION ALL SELECT 'bb' UNION ALL SELECT 'ccc';
--> x STRING
--> a
--> bb
--> ccc
SELECT 'a' AS x INTERSECT SELECT 'a ';
--> x STRING
SELECT 1 AS x UNION SELECT 1.0 UNION SELECT 1e0;
--> x DOUBLE
--> 1.0
SELECT x, x FROM c UNION SELECT k, v FROM p;
--> x INT | x INT
--> 9 | 9
--> 7 | 7
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT * FROM (SELECT x, x FROM c UNION SELECT k, v FROM p) t;
--> x INT | x INT
--> 9 | 9
--> 7 | 7
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT x FROM c UNION SELECT k FROM p ORDER BY -x;
--> x INT
--> 9
--> 7
--> 3
--> 2
--> 1
SELECT x FROM c UNION (SELECT k FROM p ORDER BY k DESC LIMIT 1) ORDER BY 1;
--> x INT
--> 3
--> 7
--> 9
(SELECT x FROM c ORDER BY x DESC) UNION ALL SELECT k FROM p;
--> x INT
--> 9
--> 7
--> 3
--> 1
--> 2
SELECT x FROM a MINUS ALL SELECT x FROM b;
--> x INT
--> 3
--> 3
SELECT x FROM a EXCEPT ALL SELECT x FROM b EXCEPT SELECT x FROM c;
--> x INT
--> 3
SELECT x FROM a INTERSECT ALL SELECT x FROM b INTERSECT SELECT x FROM a;
--> x INT
--> 3
--> NULL
--> 7
SELECT x FROM c EXCEPT SELECT CAST(NULL AS STRING);
--> x BIGINT
--> 9
--> 7
SELECT NULL AS x UNION SELECT NULL;
--> x VOID
--> NULL
SELECT c.x FROM c UNION SELECT k FROM p ORDER BY c.x;
--> x INT
--> 1
--> 2
--> 3
--> 7
--> 9
SELECT x, COUNT(*) AS n FROM (SELECT x FROM a UNION ALL SELECT x FROM b) u GROUP BY x HAVING COUNT(*) > 3;
--> x INT | n BIGINT
--> 3 | 4
SELECT buyer FROM orders UNION SELECT product FROM products;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
--> desk
--> lamp
--> stool
SELECT amount FROM orders UNION SELECT shelf FROM products;
--> amount DECIMAL(12, 2)
--> 31.25
--> 140.00
--> 9.99
--> 8.50
--> NULL
--> 2.00
--> 1.00
--> 4.00
SELECT id, placed FROM orders EXCEPT SELECT k, DATE '2024-01-05' FROM p;
--> id INT | placed DATE
--> 2 | 2024-04-18
--> 4 | 2023-12-30
--> 5 | 2024-06-01
--> 6 | 2024-04-18
SELECT product FROM orders INTERSECT ALL SELECT product FROM products;
--> product STRING
--> lamp
--> desk
--> NULL
SELECT placed FROM orders UNION SELECT '2024-01-05';
--> placed DATE
--> 2024-01-05
--> 2024-04-18
--> 2023-12-30
--> 2024-06-01
SELECT placed FROM orders UNION ALL SELECT TIMESTAMP '2024-01-05 10:00:00';
--> placed TIMESTAMP
--> 2024-01-05 00:00:00
--> 2024-04-18 00:00:00
--> 2024-01-05 00:00:00
--> 2023-12-30 00:00:00
--> 2024-06-01 00:00:00
--> 2024-04-18 00:00:00
--> 2024-01-05 10:00:00
SELECT * FROM a EXCEPT DISTINCT SELECT * FROM c;
--> x INT
--> 3
--> NULL
SELECT x FROM a UNION SELECT x FROM b ORDER BY x NULLS LAST LIMIT 2 OFFSET 1;
--> x INT
--> 7
--> NULL
SELECT MAX(x) FROM a UNION ALL SELECT COUNT(*) FROM b;
--> max(x) BIGINT
--> 7
--> 4
SELECT x + 1 FROM c UNION SELECT k FROM p;
--> (x + 1) INT
--> 10
--> 8
--> 3
--> 1
--> 2
SELECT k FROM p UNION SELECT x FROM c ORDER BY ALL DESC;
--> k INT
--> 9
--> 7
--> 3
--> 2
--> 1
SELECT * FROM p WHERE FALSE UNION ALL SELECT NULL, NULL;
--> k INT | v INT
--> NULL | NULL

-- Spark 4.3 refuses these too.
SELECT k FROM p UNION SELECT x FROM c ORDER BY x;
--! 1:48 Unknown column 'x'
SELECT x AS y FROM c UNION SELECT k FROM p ORDER BY x;
--! 1:53 Unknown column 'x'
SELECT x FROM c UNION SELECT k FROM p ORDER BY 2;
--! 1:48 ORDER BY 2 is out of range: the query has 1 column
SELECT x FROM c UNION SELECT k FROM p ORDER BY MAX(x);
--! 1:48 ORDER BY cannot use MAX, since the query does not aggregate
SELECT COUNT(*) FROM c UNION SELECT k FROM p ORDER BY COUNT(*);
--! 1:55 ORDER BY cannot use COUNT, since the query does not aggregate
SELECT x FROM c LIMIT 1 UNION SELECT k FROM p;
--! 1:25 Unexpected 'UNION': expected OFFSET
SELECT x FROM c INTERSECT SELECT TRUE;
--! 1:27 Column 1 ('x') of INTERSECT is INT on the left and BOOLEAN on the right, which have no common type
SELECT id FROM orders UNION SELECT buyer FROM orders;
--! 1:29 Cannot cast 'ines' to BIGINT
SELECT * FROM p UNION ALL SELECT * FROM q;
--! 1:27 Cannot cast 'x' to BIGINT
SELECT x FROM a UNION ALL SELECT x FROM b ORDER BY x DESC OFFSET 1 ROWS FETCH NEXT 2 ROWS ONLY;
--! 1:84 Spark does not accept FETCH
