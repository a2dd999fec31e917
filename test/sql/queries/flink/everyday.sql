-- options: {"dialect":"flink","strict":true}
-- Flink 2.3 confirmed the types, rows and refusals.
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
CREATE TEMPORARY VIEW products(product, shelf) AS VALUES ('desk', 1), ('lamp', 2), ('stool', 2), (CAST(NULL AS STRING), 4);

SELECT DISTINCT buyer FROM orders;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT DISTINCT buyer, product FROM orders ORDER BY buyer, product;
--> buyer STRING | product STRING
--> NULL | mat
--> ines | desk
--> ines | lamp
--> omar | NULL
--> omar | desk
--> tao | lamp
SELECT DISTINCT buyer FROM orders ORDER BY id;
--! 1:44 With SELECT DISTINCT, ORDER BY can only use what is in the select list
SELECT ALL x FROM a;
--> x INT
--> 3
--> NULL
--> 7
--> 3
--> 3
SELECT id, id FROM orders WHERE id < 3;
--> id INT | id0 INT
--> 1 | 1
--> 2 | 2
SELECT *, id AS again FROM orders WHERE id = 1;
--> id INT | buyer STRING | product STRING | amount DECIMAL(5, 2) | placed DATE | again INT
--> 1 | ines | lamp | 31.25 | 2024-01-05 | 1
SELECT orders.id FROM orders WHERE orders.buyer = 'ines';
--> id INT
--> 1
--> 3
SELECT orders.id FROM orders o;
--! 1:8 No table here is called 'orders'
SELECT p.* FROM orders o;
--! 1:8 No table here is called 'p'
SELECT id AS n FROM orders WHERE n > 1;
--! 1:34 Unknown column 'n'
SELECT id + 1 AS n, n * 2 AS m FROM orders;
--! 1:21 Flink does not accept an alias that is used in its own select list
SELECT id AS "n" FROM orders;
--! 1:14 Flink has no double quotes
SELECT id FROM orders WHERE buyer = "ana";
--! 1:37 Flink has no double quotes
SELECT id AS value FROM orders;
--! 1:14 Flink reserves the word VALUE
SELECT id AS count FROM orders;
--! 1:14 Flink reserves the word COUNT
SELECT buyer AS user FROM orders;
--! 1:17 Flink reserves the word USER
SELECT placed AS date FROM orders;
--! 1:18 Flink reserves the word DATE
SELECT id FROM orders ORDER BY buyer DESC, id DESC;
--> id INT
--> 6
--> 5
--> 2
--> 3
--> 1
--> 4
SELECT id FROM orders ORDER BY product NULLS LAST, id;
--> id INT
--> 2
--> 3
--> 1
--> 6
--> 4
--> 5
SELECT id FROM orders ORDER BY -id LIMIT 2;
--> id INT
--> 6
--> 5
SELECT id AS amount FROM orders ORDER BY amount DESC;
--> amount INT
--> 6
--> 5
--> 4
--> 3
--> 2
--> 1
SELECT id FROM orders ORDER BY id LIMIT 0;
--> id INT
SELECT id FROM orders ORDER BY id LIMIT -1;
--! 1:41 LIMIT cannot be negative
SELECT id FROM orders ORDER BY id LIMIT 1 + 1;
--! 1:41 Flink does not accept an expression in LIMIT or OFFSET
SELECT id FROM orders ORDER BY id LIMIT ALL;
--> id INT
--> 1
--> 2
--> 3
--> 4
--> 5
--> 6
SELECT id FROM orders ORDER BY id OFFSET 4;
--! 1:42 Flink does not accept ORDER BY with OFFSET but no limit
SELECT id FROM orders ORDER BY id FETCH FIRST 1 ROW ONLY;
--> id INT
--> 1
SELECT id FROM orders ORDER BY 0;
--! 1:32 ORDER BY 0 is out of range: the query has 1 column
SELECT id FROM orders ORDER BY CASE WHEN buyer = 'omar' THEN 0 ELSE 1 END, id;
--> id INT
--> 2
--> 5
--> 1
--> 3
--> 4
--> 6
SELECT buyer FROM orders GROUP BY buyer ORDER BY COUNT(*) DESC, buyer;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT buyer, SUM(amount) AS total FROM orders GROUP BY buyer ORDER BY total DESC;
--> buyer STRING | total DECIMAL(38, 2)
--> omar | 171.25
--> ines | 41.24
--> NULL | 8.50
--> tao | NULL
SELECT buyer, SUM(amount) AS total FROM orders GROUP BY buyer HAVING total > 20;
--! 1:70 Flink does not accept an alias in HAVING
SELECT buyer, AVG(amount) AS mean FROM orders GROUP BY buyer;
--> buyer STRING | mean DECIMAL(38, 6)
--> ines | 20.620000
--> omar | 85.625000
--> NULL | 8.500000
--> tao | NULL
SELECT AVG(id) AS a, AVG(CAST(id AS DOUBLE)) AS b, AVG(DISTINCT amount) AS c FROM orders;
--> a INT | b DOUBLE | c DECIMAL(38, 6)
--> 3 | 3.5 | 47.435000
SELECT COUNT(DISTINCT buyer, product) AS n FROM orders;
--! 1:8 Flink's COUNT takes one argument
SELECT COUNT(1) AS n, COUNT(buyer) AS m FROM orders;
--> n BIGINT | m BIGINT
--> 6 | 5
SELECT COUNT() AS n FROM orders;
--! 1:8 COUNT needs an argument
SELECT SUM(buyer) AS n FROM orders;
--! 1:8 SUM takes a number, not text
SELECT SUM(placed) AS n FROM orders;
--! 1:8 SUM takes a number, not DATE
SELECT MAX(COUNT(*)) AS n FROM orders GROUP BY buyer;
--! 1:12 An aggregate cannot stand inside another
SELECT SUM(CASE WHEN amount > 10 THEN 1 ELSE 0 END) AS n FROM orders;
--> n INT
--> 3
SELECT SUM(amount) / COUNT(*) AS mean FROM orders;
--> mean DECIMAL(38, 6)
--> 36.831667
SELECT SUM(amount * id) AS t, MAX(amount) - MIN(amount) AS spread FROM orders;
--> t DECIMAL(38, 2) | spread DECIMAL(6, 2)
--> 531.47 | 131.50
SELECT ROUND(AVG(amount), 2) AS mean FROM orders;
--> mean DECIMAL(35, 2)
--> 44.20
SELECT COALESCE(SUM(amount), 0) AS total FROM orders WHERE id > 99;
--> total DECIMAL(38, 2)
--> 0.00
SELECT COUNT(*) AS n FROM orders HAVING COUNT(*) > 10;
--> n BIGINT
SELECT 1 AS one FROM orders HAVING COUNT(*) > 1;
--! 1:13 Flink reserves the word ONE
SELECT buyer FROM orders GROUP BY buyer HAVING amount > 10;
--! 1:48 Column 'amount' is neither in GROUP BY nor inside an aggregate
SELECT id % 2 AS odd, COUNT(*) AS n FROM orders GROUP BY id % 2;
--> odd INT | n BIGINT
--> 1 | 3
--> 0 | 3
SELECT id + 1 AS n FROM orders GROUP BY id;
--> n INT
--> 2
--> 3
--> 4
--> 5
--> 6
--> 7
SELECT * FROM c GROUP BY x;
--> x INT
--> 9
--> 7
SELECT buyer, COUNT(*) AS n FROM orders GROUP BY ALL;
--! 1:1 Flink does not accept GROUP BY ALL
SELECT COUNT(*) AS n FROM orders GROUP BY COUNT(*);
--! 1:43 An aggregate such as COUNT is not allowed in GROUP BY
SELECT STDDEV_POP(id) AS a, VAR_SAMP(id) AS b FROM orders;
--> a INT | b INT
--> 1 | 3
SELECT MIN(amount > 10) AS a, MAX(amount > 10) AS b FROM orders;
--> a BOOLEAN | b BOOLEAN
--> FALSE | TRUE
SELECT SUM(amount) FILTER (WHERE buyer = 'ines') AS a, COUNT(DISTINCT buyer) FILTER (WHERE id > 2) AS b FROM orders;
--> a DECIMAL(38, 2) | b BIGINT
--> 41.24 | 3
SELECT YEAR(placed) AS y, MONTH(placed) AS m, COUNT(*) AS n FROM orders GROUP BY YEAR(placed), MONTH(placed) ORDER BY 1, 2;
--> y BIGINT | m BIGINT | n BIGINT
--> 2023 | 12 | 1
--> 2024 | 1 | 2
--> 2024 | 4 | 2
--> 2024 | 6 | 1
SELECT o.buyer, COUNT(p.shelf) AS n FROM orders o LEFT JOIN products p ON o.product = p.product GROUP BY buyer;
--> buyer STRING | n BIGINT
--> ines | 2
--> omar | 1
--> NULL | 0
--> tao | 1
SELECT * FROM orders o JOIN products p ON o.product = p.product;
--> id INT | buyer STRING | product STRING | amount DECIMAL(5, 2) | placed DATE | product0 STRING | shelf INT
--> 1 | ines | lamp | 31.25 | 2024-01-05 | lamp | 2
--> 2 | omar | desk | 140.00 | 2024-04-18 | desk | 1
--> 3 | ines | desk | 9.99 | 2024-01-05 | desk | 1
--> 6 | tao | lamp | NULL | 2024-04-18 | lamp | 2
SELECT product FROM orders o JOIN products p ON o.product = p.product;
--! 1:8 Column 'product' is ambiguous
SELECT * FROM orders NATURAL JOIN products;
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 2
--> desk | 2 | omar | 140.00 | 2024-04-18 | 1
--> desk | 3 | ines | 9.99 | 2024-01-05 | 1
--> lamp | 6 | tao | NULL | 2024-04-18 | 2
SELECT * FROM orders NATURAL LEFT JOIN products;
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 2
--> desk | 2 | omar | 140.00 | 2024-04-18 | 1
--> desk | 3 | ines | 9.99 | 2024-01-05 | 1
--> mat | 4 | NULL | 8.50 | 2023-12-30 | NULL
--> NULL | 5 | omar | 31.25 | 2024-06-01 | NULL
--> lamp | 6 | tao | NULL | 2024-04-18 | 2
SELECT * FROM orders RIGHT JOIN products USING (product);
--> product STRING | id INT | buyer STRING | amount DECIMAL(5, 2) | placed DATE | shelf INT
--> lamp | 1 | ines | 31.25 | 2024-01-05 | 2
--> desk | 2 | omar | 140.00 | 2024-04-18 | 1
--> desk | 3 | ines | 9.99 | 2024-01-05 | 1
--> lamp | 6 | tao | NULL | 2024-04-18 | 2
--> stool | NULL | NULL | NULL | NULL | 2
--> NULL | NULL | NULL | NULL | NULL | 4
SELECT * FROM a FULL JOIN c USING (x);
--> x INT
--> 3
--> NULL
--> 7
--> 3
--> 3
--> 9
SELECT o.product, p.product FROM orders o LEFT JOIN products p USING (product);
--> product STRING | product0 STRING
--> lamp | lamp
--> desk | desk
--> desk | desk
--> mat | NULL
--> NULL | NULL
--> lamp | lamp
SELECT * FROM orders JOIN products USING (shelf);
--! 1:43 The left side of the join has no column 'shelf'
SELECT * FROM a JOIN b USING (x) JOIN c USING (x);
--> x INT
--> 7
--> 7
SELECT * FROM a JOIN c;
--! 1:17 Flink does not accept a join without ON or USING
SELECT * FROM c, c;
--! 1:18 Flink does not accept the same table name twice in FROM
SELECT * FROM c l JOIN c r ON l.x < r.x;
--> x INT | x0 INT
--> 7 | 9
SELECT c.x, p.k FROM c LEFT JOIN p ON c.x > p.v AND p.k > 1;
--> x INT | k INT
--> 9 | 3
--> 7 | NULL
SELECT c.x, p.k FROM c FULL JOIN p ON c.x < p.v;
--> x INT | k INT
--> 9 | NULL
--> 7 | 3
--> NULL | 1
--> NULL | 2
SELECT c.x, p.k FROM c LEFT JOIN p ON FALSE;
--> x INT | k INT
--> 9 | NULL
--> 7 | NULL
SELECT c.x, p.k FROM c JOIN p ON c.x = p.k + 6 OR c.x = p.v + 1;
--> x INT | k INT
--> 9 | 3
--> 7 | 1
SELECT c.x FROM c JOIN p ON c.x;
--! 1:29 ON needs a BOOLEAN, not INT
SELECT c.x FROM c CROSS JOIN p ON c.x = p.v + 2;
--! 1:19 Flink does not accept a condition on CROSS JOIN
SELECT o.id, t.n FROM orders o JOIN (SELECT buyer, COUNT(*) AS n FROM orders GROUP BY buyer) t ON o.buyer = t.buyer;
--> id INT | n BIGINT
--> 1 | 2
--> 2 | 2
--> 3 | 2
--> 5 | 2
--> 6 | 1
SELECT a.x, b.x FROM a JOIN b ON a.x <=> b.x;
--! 1:34 Flink does not accept <=>
SELECT * FROM (SELECT x FROM c);
--> x INT
--> 9
--> 7
SELECT * FROM (SELECT x, x FROM c) AS t;
--! 1:8 Flink does not accept a name that two columns share
SELECT * FROM p AS t(m, n) WHERE m > 1;
--> m INT | n INT
--> 3 | 8
--> 2 | NULL
SELECT * FROM p AS t(m);
--! 1:22 't' has 2 columns, but its list has 1 name
SELECT * FROM (VALUES (1, 'a'), (2, 'b'));
--> EXPR$0 INT | EXPR$1 CHAR(1)
--> 1 | a
--> 2 | b
WITH u(n) AS (SELECT x FROM c), w AS (SELECT n + 1 AS m FROM u) SELECT * FROM u JOIN w ON n < m;
--> n INT | m INT
--> 9 | 10
--> 7 | 10
--> 7 | 8
WITH u AS (SELECT 1 AS x), u AS (SELECT 2 AS x) SELECT x FROM u;
--> x INT
--> 2
WITH u(m, n) AS (SELECT x FROM c) SELECT * FROM u;
--! 1:8 'u' has 1 column, but its list has 2 names
SELECT * FROM (WITH u AS (SELECT x FROM c) SELECT x FROM u) AS t;
--> x INT
--> 9
--> 7
WITH u AS (SELECT x FROM b) SELECT x FROM c WHERE x IN (SELECT x FROM u);
--> x INT
--> 7
TABLE a EXCEPT TABLE b;
--> x INT
TABLE a UNION ALL TABLE c ORDER BY x DESC LIMIT 3;
--> x INT
--> 9
--> 7
--> 7
SELECT x FROM a UNION DISTINCT SELECT x FROM c ORDER BY 1;
--> x INT
--> NULL
--> 3
--> 7
--> 9
SELECT x FROM a UNION SELECT k FROM p ORDER BY k;
--! 1:48 Unknown column 'k'
SELECT x FROM c UNION SELECT k FROM p ORDER BY -x;
--> x INT
--> 9
--> 7
--> 3
--> 2
--> 1
SELECT x FROM c UNION SELECT k FROM p ORDER BY c.x;
--! 1:48 Flink does not accept a table name in the ORDER BY of a set operation
SELECT x FROM c LIMIT 1 UNION SELECT k FROM p;
--! 1:25 Unexpected 'UNION': expected OFFSET
SELECT x FROM a MINUS ALL SELECT x FROM b;
--! 1:17 Flink does not accept MINUS
SELECT x FROM a UNION ALL SELECT x FROM b EXCEPT SELECT x FROM c;
--> x INT
--> 3
--> NULL
SELECT x FROM a EXCEPT ALL SELECT x FROM b UNION ALL SELECT x FROM c INTERSECT ALL SELECT x FROM b;
--> x INT
--> 3
--> 3
--> 7
SELECT product FROM orders INTERSECT SELECT product FROM products;
--> product STRING
--> lamp
--> desk
--> NULL
SELECT product, 'sold' AS tag FROM orders UNION SELECT product, 'stocked' FROM products;
--> product STRING | tag VARCHAR(7)
--> lamp | sold
--> desk | sold
--> mat | sold
--> NULL | sold
--> desk | stocked
--> lamp | stocked
--> stool | stocked
--> NULL | stocked
SELECT id FROM orders UNION SELECT amount FROM orders;
--> id DECIMAL(12, 2)
--> 1.00
--> 2.00
--> 3.00
--> 4.00
--> 5.00
--> 6.00
--> 31.25
--> 140.00
--> 9.99
--> 8.50
--> NULL
SELECT id FROM orders UNION SELECT buyer FROM orders;
--! 1:29 Column 1 ('id') of UNION is INT on the left and STRING on the right, which have no common type
SELECT placed FROM orders UNION SELECT TIMESTAMP '2024-01-05 00:00:00';
--! 1:33 Column 1 ('placed') of UNION is DATE on the left and TIMESTAMP(0) on the right, which have no common type
SELECT placed FROM orders EXCEPT SELECT '2024-01-05';
--! 1:34 Column 1 ('placed') of EXCEPT is DATE on the left and CHAR(10) on the right, which have no common type
SELECT buyer, SUM(amount) AS t FROM orders GROUP BY buyer UNION ALL SELECT 'all', SUM(amount) FROM orders;
--> buyer STRING | t DECIMAL(38, 2)
--> ines | 41.24
--> omar | 171.25
--> NULL | 8.50
--> tao | NULL
--> all | 220.99
SELECT x, COUNT(*) AS n FROM (TABLE a UNION ALL TABLE b) AS u GROUP BY x;
--> x INT | n BIGINT
--> 3 | 4
--> NULL | 2
--> 7 | 3
(SELECT x FROM a EXCEPT SELECT x FROM c) UNION (SELECT x FROM c EXCEPT SELECT x FROM a);
--> x INT
--> 3
--> NULL
--> 9
SELECT k, v FROM p INTERSECT VALUES (2, CAST(NULL AS INT)), (3, 9);
--> k INT | v INT
--> 2 | NULL
SELECT * FROM p UNION SELECT v, k FROM p;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
--> 8 | 3
--> 5 | 1
--> NULL | 2
SELECT x FROM c UNION ALL BY NAME SELECT x FROM b;
--! 1:27 Matching columns by name is not supported
SELECT id FROM orders WHERE amount = (SELECT MAX(amount) FROM orders);
--> id INT
--> 2
SELECT (SELECT k FROM p) AS x;
--! 1:8 A subquery used as a value returned more than one row
SELECT (SELECT k, v FROM p WHERE k = 1) AS x;
--! 1:8 A subquery that is used as a value must have 1 column, but this one has 2
SELECT (SELECT k FROM p ORDER BY k DESC LIMIT 1) AS x;
--> x INT
--> 3
SELECT buyer FROM orders GROUP BY buyer HAVING COUNT(*) > (SELECT MIN(k) FROM p);
--> buyer STRING
--> ines
--> omar
SELECT x FROM c WHERE x IN (VALUES (7), (8));
--> x INT
--> 7
SELECT x FROM c WHERE x IN (SELECT buyer FROM orders);
--! 1:23 IN cannot compare INT with its subquery's column 'buyer' of STRING
SELECT x FROM c WHERE x IN (SELECT placed FROM orders);
--! 1:23 IN cannot compare INT with its subquery's column 'placed' of DATE
SELECT id FROM orders WHERE (buyer, product) IN (('ines', 'lamp'), ('omar', 'desk'));
--> id INT
--> 1
--> 2
SELECT id FROM orders WHERE buyer NOT IN ('ines', NULL);
--> id INT
SELECT id FROM orders WHERE id IN ();
--! 1:36 Unexpected ')': expected an expression
SELECT x FROM c WHERE x <> ANY (SELECT x FROM b);
--> x INT
--> 9
--> 7
SELECT id FROM orders WHERE buyer = NULL;
--> id INT
SELECT id FROM orders WHERE placed BETWEEN DATE '2024-02-01' AND DATE '2024-02-29';
--> id INT
SELECT id FROM orders WHERE placed > '2024-02-11';
--> id INT
--> 2
--> 5
--> 6
SELECT id FROM orders WHERE placed IN ('2024-01-05', '2024-03-01');
--> id INT
--> 1
--> 3
SELECT id FROM orders WHERE amount > '10';
--> id INT
--> 1
--> 2
--> 5
SELECT id FROM orders WHERE product LIKE '%l%' AND NOT buyer IS NULL;
--> id INT
--> 1
--> 6
SELECT id, CASE WHEN amount > 100 THEN 'high' WHEN amount > 10 THEN 'mid' END AS band FROM orders;
--> id INT | band VARCHAR(4)
--> 1 | mid
--> 2 | high
--> 3 | NULL
--> 4 | NULL
--> 5 | mid
--> 6 | NULL
SELECT id, COALESCE(product, 'none') AS p, COALESCE(amount, 0) AS m FROM orders;
--> id INT | p STRING | m DECIMAL(12, 2)
--> 1 | lamp | 31.25
--> 2 | desk | 140.00
--> 3 | desk | 9.99
--> 4 | mat | 8.50
--> 5 | none | 31.25
--> 6 | lamp | 0.00
SELECT buyer || ':' || id AS tag FROM orders;
--! 1:8 Operand 2 of || must be text, not INT
SELECT amount / id AS q, amount - 0.005 AS d, -amount AS n FROM orders;
--> q DECIMAL(16, 13) | d DECIMAL(7, 3) | n DECIMAL(5, 2)
--> 31.2500000000000 | 31.245 | -31.25
--> 70.0000000000000 | 139.995 | -140.00
--> 3.3300000000000 | 9.985 | -9.99
--> 2.1250000000000 | 8.495 | -8.50
--> 6.2500000000000 | 31.245 | -31.25
--> NULL | NULL | NULL
SELECT * EXCEPT (placed, amount) FROM orders;
--! 1:8 Flink does not accept * EXCEPT (…)
SELECT x, COUNT(*) AS n FROM c GROUP BY x, ();
--> x INT | n BIGINT
--> 9 | 1
--> 7 | 1
SELECT buyer, LISTAGG(product) AS l FROM orders WHERE id IN (2, 4) GROUP BY buyer;
--> buyer STRING | l STRING
--> omar | desk
--> NULL | mat
SELECT EVERY(id > 0) AS e FROM orders;
--! 1:8 Flink has no function EVERY
SELECT BOOL_OR(id > 5) AS e, COUNT_IF(id > 2) AS n, MAX_BY(buyer, id) AS b FROM orders;
--! 1:8 Flink has no function BOOL_OR
SELECT STDDEV(amount) AS s, VARIANCE(amount) AS v FROM orders;
--> s DECIMAL(38, 6) | v DECIMAL(38, 6)
--> 54.675998 | 2989.464770
SELECT SUM(DISTINCT x) AS s, AVG(x) AS m, MIN(DISTINCT x) AS l FROM a;
--> s INT | m INT | l INT
--> 10 | 4 | 3
SELECT COUNT(*) AS n FROM (SELECT DISTINCT * FROM a) AS t;
--> n BIGINT
--> 3
SELECT DISTINCT COUNT(*) AS n FROM a GROUP BY x;
--> n BIGINT
--> 3
--> 1
SELECT COUNT(a.*) AS n FROM a;
--! 1:16 Unexpected '*': expected a name
SELECT COUNT(NULL) AS n FROM a;
--! 1:14 Flink does not accept a NULL with no type
SELECT SUM(1) AS n, SUM(1.5) AS m, MAX('a') AS s FROM a;
--> n INT | m DECIMAL(38, 1) | s CHAR(1)
--> 5 | 7.5 | a
SELECT SUM(id > 2) AS n FROM orders;
--! 1:8 SUM takes a number, not BOOLEAN
SELECT x FROM a HAVING x > 4;
--! 1:8 Column 'x' is neither in GROUP BY nor inside an aggregate
SELECT MAX(x) AS m FROM a ORDER BY x;
--! 1:36 Column 'x' is neither in GROUP BY nor inside an aggregate
SELECT x FROM a GROUP BY x ORDER BY SUM(x) DESC LIMIT 1;
--> x INT
--> 3
SELECT x AS y FROM c ORDER BY y + 1 DESC;
--> y INT
--> 9
--> 7
SELECT x AS y, x AS y FROM c ORDER BY y;
--! 1:39 Flink does not accept a name that two columns share
SELECT x FROM c ORDER BY 'a';
--> x INT
--> 9
--> 7
SELECT x FROM c ORDER BY NULL;
--! 1:26 Flink does not accept a NULL with no type
SELECT x FROM c LIMIT 1, 1;
--! 1:24 Unexpected ',': expected OFFSET
SELECT TOP 1 x FROM c;
--! 1:12 Unexpected '1'
SELECT c.x FROM c INNER JOIN b ON c.x = b.x WHERE b.x IS NOT NULL;
--> x INT
--> 7
--> 7
SELECT * FROM c NATURAL FULL JOIN b;
--> x INT
--> 9
--> 7
--> 7
--> 3
--> NULL
SELECT * FROM c NATURAL JOIN p;
--> x INT | k INT | v INT
--> 9 | 3 | 8
--> 9 | 1 | 5
--> 9 | 2 | NULL
--> 7 | 3 | 8
--> 7 | 1 | 5
--> 7 | 2 | NULL
SELECT * FROM c LEFT JOIN b;
--! 1:17 Flink does not accept a join without ON or USING
SELECT * FROM c OUTER JOIN b ON c.x = b.x;
--! 1:17 Unexpected 'OUTER'
SELECT * FROM c JOIN b ON c.x = p.k;
--! 1:33 No table here is called 'p'
SELECT * FROM c JOIN (b JOIN a ON a.x = b.x) ON c.x = b.x;
--> x INT | x0 INT | x1 INT
--> 7 | 7 | 7
--> 7 | 7 | 7
SELECT * FROM c, b LEFT JOIN p ON c.x = p.v + 2;
--> x INT | x0 INT | k INT | v INT
--> 9 | 7 | NULL | NULL
--> 9 | 3 | NULL | NULL
--> 9 | NULL | NULL | NULL
--> 9 | 7 | NULL | NULL
--> 7 | 7 | 1 | 5
--> 7 | 3 | 1 | 5
--> 7 | NULL | 1 | 5
--> 7 | 7 | 1 | 5
SELECT c.*, b.* FROM c RIGHT JOIN b ON c.x = b.x AND c.x > 7;
--> x INT | x0 INT
--> NULL | 7
--> NULL | 3
--> NULL | NULL
--> NULL | 7
SELECT COALESCE(c.x, b.x) AS x FROM c FULL OUTER JOIN b ON c.x = b.x WHERE c.x IS NULL OR b.x IS NULL;
--> x INT
--> 9
--> 3
--> NULL
SELECT o.id FROM orders o JOIN p ON o.amount BETWEEN p.v AND p.v + 2;
--> id INT
--> 3
--> 4
SELECT o.id FROM orders o JOIN p ON o.buyer = p.k;
--! 1:37 Cannot compare STRING with INT
SELECT x FROM a INTERSECT DISTINCT SELECT x FROM b;
--> x INT
--> 3
--> NULL
--> 7
SELECT x FROM a EXCEPT DISTINCT SELECT x FROM b;
--> x INT
SELECT x FROM a WHERE x > 99 UNION SELECT x FROM b WHERE x > 99;
--> x INT
SELECT DISTINCT x FROM a UNION ALL SELECT DISTINCT x FROM b;
--> x INT
--> 3
--> NULL
--> 7
--> 7
--> 3
--> NULL
SELECT COUNT(*) AS n FROM a UNION SELECT x FROM c;
--> n BIGINT
--> 5
--> 9
--> 7
SELECT x FROM a INTERSECT ALL SELECT x FROM a EXCEPT ALL SELECT x FROM b;
--> x INT
--> 3
--> 3
SELECT NULL AS x INTERSECT SELECT x FROM a;
--! 1:8 Flink does not accept a NULL with no type
SELECT x FROM c UNION SELECT k FROM p ORDER BY 2;
--! 1:48 ORDER BY 2 is out of range: the query has 1 column
SELECT x FROM c UNION SELECT k FROM p ORDER BY MAX(x);
--! 1:48 ORDER BY cannot use MAX, since the query does not aggregate
(SELECT x FROM c UNION SELECT k FROM p) ORDER BY x DESC LIMIT 2 OFFSET 1;
--> x INT
--> 7
--> 3
SELECT x FROM (SELECT x FROM c UNION ALL SELECT k FROM p) ORDER BY x;
--> x INT
--> 1
--> 2
--> 3
--> 7
--> 9
SELECT x FROM c WHERE x IN (SELECT x FROM a UNION SELECT 9);
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE x NOT IN (SELECT x FROM a EXCEPT SELECT x FROM b);
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE x IN ((SELECT x FROM b));
--> x INT
--> 7
SELECT x FROM c WHERE x IN ((SELECT 7), 9);
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE x IN (SELECT * FROM b);
--> x INT
--> 7
SELECT x FROM c WHERE x IN (TABLE b);
--> x INT
--> 7
SELECT x FROM c WHERE EXISTS (VALUES (1));
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE NOT x IN (SELECT k FROM p);
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE x IN (SELECT x FROM b ORDER BY x DESC LIMIT 1);
--> x INT
--> 7
SELECT x FROM c WHERE (x IN (SELECT v FROM p)) IS NULL;
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE x IN (7.0, 8.5);
--> x INT
--> 7
SELECT x FROM c WHERE x IN ('7', '8');
--> x INT
--> 7
SELECT x FROM c WHERE (x, x) IN (SELECT x FROM b);
--! 1:34 IN has 2 values on its left, but its subquery has 1 column
SELECT x - (SELECT AVG(x) FROM c) AS d FROM c;
--> d INT
--> 1
--> -1
SELECT (SELECT MAX(x) FROM c) - (SELECT MIN(x) FROM c);
--> EXPR$0 INT
--> 2
SELECT id FROM orders WHERE product IN (SELECT 'lamp');
--> id INT
--> 1
--> 6
SELECT x FROM c WHERE x IN (SELECT 7);
--> x INT
--> 7
SELECT x FROM c WHERE x IN (VALUES (7));
--> x INT
--> 7
SELECT x FROM c WHERE x IN (VALUES 7, 8);
--> x INT
--> 7
SELECT id FROM orders WHERE placed + INTERVAL '1' MONTH > DATE '2024-03-28';
--> id INT
--> 2
--> 5
--> 6
SELECT CAST(amount AS INT) AS i, CAST(amount AS STRING) AS s, CAST(placed AS STRING) AS d, ROUND(amount) AS r, FLOOR(amount) AS f FROM orders;
--> i INT | s STRING | d STRING | r DECIMAL(4, 0) | f DECIMAL(5, 0)
--> 31 | 31.25 | 2024-01-05 | 31 | 31
--> 140 | 140.00 | 2024-04-18 | 140 | 140
--> 9 | 9.99 | 2024-01-05 | 10 | 9
--> 8 | 8.50 | 2023-12-30 | 9 | 8
--> 31 | 31.25 | 2024-06-01 | 31 | 31
--> NULL | NULL | 2024-04-18 | NULL | NULL
SELECT amount * 1.1 AS a, amount / 3 AS b, amount % 2 AS c, amount + 1e0 AS d FROM orders;
--> a DECIMAL(8, 3) | b DECIMAL(16, 13) | c DECIMAL(5, 2) | d DOUBLE
--> 34.375 | 10.4166666666667 | 1.25 | 32.25
--> 154.000 | 46.6666666666667 | 0.00 | 141.0
--> 10.989 | 3.3300000000000 | 1.99 | 10.99
--> 9.350 | 2.8333333333333 | 0.50 | 9.5
--> 34.375 | 10.4166666666667 | 1.25 | 32.25
--> NULL | NULL | NULL | NULL
SELECT CASE buyer WHEN 'ines' THEN 1 WHEN NULL THEN 2 ELSE 3 END AS k FROM orders;
--> k INT
--> 1
--> 3
--> 1
--> 3
--> 3
--> 3
SELECT UPPER(buyer), CHAR_LENGTH(product), SUBSTRING(product, 1, 2), TRIM(buyer) FROM orders;
--> EXPR$0 STRING | EXPR$1 INT | EXPR$2 STRING | EXPR$3 STRING
--> INES | 4 | la | ines
--> OMAR | 4 | de | omar
--> INES | 4 | de | ines
--> NULL | 3 | ma | NULL
--> OMAR | NULL | NULL | omar
--> TAO | 4 | la | tao
SELECT CONCAT(buyer, '-', product) AS a, CONCAT_WS('-', buyer, product) AS b FROM orders;
--> a STRING | b STRING
--> ines-lamp | ines-lamp
--> omar-desk | omar-desk
--> ines-desk | ines-desk
--> NULL | mat
--> NULL | omar
--> tao-lamp | tao-lamp
SELECT x FROM c AS `order` WHERE `order`.x > 7;
--> x INT
--> 9
SELECT x y FROM c t WHERE t.x > 7;
--> y INT
--> 9
SELECT x FROM c WHERE x IS NOT NULL AND TRUE;
--> x INT
--> 9
--> 7
SELECT x FROM c WHERE NULL;
--> x INT
SELECT x FROM c WHERE 1 < x < 9;
--! 1:23 Cannot compare BOOLEAN with INT
SELECT x FROM c WHERE x NOT BETWEEN 8 AND 9;
--> x INT
--> 7
SELECT x FROM c WHERE x LIKE '7%';
--! 1:23 LIKE needs text, not INT
SELECT x FROM c WHERE x IS 7;
--! 1:28 Unexpected '7': expected NOT, DISTINCT, NULL, TRUE, FALSE or UNKNOWN
SELECT x FROM c GROUP BY x WHERE x > 1;
--! 1:28 Unexpected 'WHERE'
SELECT FROM c;
--! 1:8 Unexpected 'FROM': expected an expression
SELECT x FROM c WHERE x IN (SELECT -7);
--> x INT
