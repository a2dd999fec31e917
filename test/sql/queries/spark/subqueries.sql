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
SELECT * FROM p, LATERAL (SELECT x FROM c WHERE x > v) t;
--> k INT | v INT | x INT
--> 3 | 8 | 9
--> 1 | 5 | 9
--> 1 | 5 | 7
SELECT * FROM p LEFT JOIN LATERAL (SELECT x FROM c WHERE x > v) t ON TRUE;
--> k INT | v INT | x INT
--> 3 | 8 | 9
--> 1 | 5 | 9
--> 1 | 5 | 7
--> 2 | NULL | NULL
SELECT k, (SELECT x FROM c WHERE x = k + 6) AS y FROM p;
--> k INT | y INT
--> 3 | 9
--> 1 | 7
--> 2 | NULL
SELECT k FROM p GROUP BY k HAVING EXISTS (SELECT 1 FROM c WHERE x < MAX(p.v));
--> k INT
--> 3
SELECT SUM((SELECT MAX(x) FROM c)) AS y FROM p;
--> y BIGINT
--> 27
SELECT COUNT(*) AS n FROM p GROUP BY (SELECT MAX(x) FROM c);
--> n BIGINT
--> 3
SELECT k FROM p ORDER BY (SELECT MAX(x) FROM c) - k;
--> k INT
--> 3
--> 2
--> 1
SELECT k FROM p WHERE NULL IN (SELECT x FROM c);
--> k INT
SELECT k FROM p WHERE EXISTS (SELECT NULL FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT * FROM p JOIN (SELECT '1' AS k) t USING (k);
--> k INT | v INT
--> 1 | 5
SELECT * FROM p JOIN (SELECT 1.0 AS k) t USING (k);
--> k INT | v INT
--> 1 | 5
SELECT p.k, c.x FROM p LEFT JOIN c ON c.x IN (SELECT x FROM b) AND p.k = 1;
--> k INT | x INT
--> 3 | NULL
--> 1 | 7
--> 2 | NULL
SELECT p.k, c.x FROM p JOIN c ON EXISTS (SELECT 1 FROM b WHERE b.x = c.x);
--> k INT | x INT
--> 3 | 7
--> 1 | 7
--> 2 | 7
SELECT k FROM p WHERE k IN (SELECT k FROM p ORDER BY k DESC LIMIT 1);
--> k INT
--> 3
SELECT SUM(k) FILTER (WHERE k IN (SELECT k FROM q)) AS m FROM p;
--> m BIGINT
--> 4
SELECT buyer, SUM(amount) AS total FROM orders GROUP BY buyer HAVING SUM(amount) > (SELECT MIN(amount) FROM orders);
--> buyer STRING | total DECIMAL(15, 2)
--> ines | 41.24
--> omar | 171.25
SELECT buyer FROM orders o GROUP BY buyer HAVING EXISTS (SELECT 1 FROM orders i WHERE i.buyer = o.buyer AND i.id > 4);
--> buyer STRING
--> omar
--> tao
SELECT buyer FROM orders GROUP BY buyer HAVING COUNT(*) IN (SELECT shelf FROM products WHERE shelf > 1);
--> buyer STRING
--> ines
--> omar
SELECT k, COUNT(*) + (SELECT MAX(x) FROM c) AS n FROM p GROUP BY k;
--> k INT | n BIGINT
--> 3 | 10
--> 1 | 10
--> 2 | 10
SELECT k FROM p WHERE k + 6 IN (TABLE c);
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
SELECT k FROM p WHERE k IN (SELECT 1.0);
--> k INT
--> 1
SELECT k FROM p WHERE k IN (SELECT CAST(k AS STRING) FROM q);
--> k INT
--> 3
--> 1
SELECT k, k IN (SELECT CAST(k AS STRING) FROM q) AS hit FROM p;
--> k INT | hit BOOLEAN
--> 3 | true
--> 1 | true
--> 2 | false
SELECT id FROM orders WHERE placed IN (SELECT CAST('2024-01-05' AS STRING));
--> id INT
--> 1
--> 3
SELECT id FROM orders WHERE placed IN (SELECT TIMESTAMP '2024-01-05 00:00:00');
--> id INT
--> 1
--> 3
SELECT k FROM p WHERE k IN (SELECT NULL);
--> k INT
SELECT k FROM p WHERE 1 IN (SELECT k FROM q);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE k IN (SELECT k FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c p WHERE p.k = 1);
--> k INT
--> 1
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
--> false
SELECT k, EXISTS (SELECT 1 FROM q WHERE q.k = p.k) AS e FROM p;
--> k INT | e BOOLEAN
--> 3 | true
--> 1 | true
--> 2 | false
SELECT k FROM p WHERE v > (SELECT AVG(v) FROM p);
--> k INT
--> 3
SELECT k, (SELECT w FROM q WHERE q.k = p.k) AS w FROM p;
--> k INT | w STRING
--> 3 | yy
--> 1 | x
--> 2 | NULL
SELECT k, (SELECT x FROM c WHERE x > p.v ORDER BY x LIMIT 1) AS y FROM p;
--> k INT | y INT
--> 3 | 9
--> 1 | 7
--> 2 | NULL
SELECT k, (SELECT x FROM c WHERE x > p.k + 6) AS y FROM p WHERE k = 1;
--> k INT | y INT
--> 1 | 9
SELECT k, (SELECT k + 1) AS y FROM p;
--> k INT | y INT
--> 3 | 4
--> 1 | 2
--> 2 | 3
SELECT k, (SELECT COUNT(*) FROM q WHERE q.k = p.k GROUP BY q.k) AS y FROM p;
--> k INT | y BIGINT
--> 3 | 1
--> 1 | 1
--> 2 | NULL
SELECT k, (SELECT COUNT(*) FROM b WHERE b.x > p.v GROUP BY b.x) AS y FROM p WHERE k = 1;
--> k INT | y BIGINT
--> 1 | 2
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM q WHERE q.k = p.k AND EXISTS (SELECT 1 FROM c WHERE c.x = q.k + 6));
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM q LEFT JOIN c ON c.x = p.v + 2 WHERE c.x = 7);
--> k INT
--> 1
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM (SELECT * FROM q WHERE q.k = p.k) t);
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE EXISTS (SELECT w FROM q GROUP BY w HAVING MAX(q.k) = p.k);
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE k IN (SELECT p.k FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT COUNT(*) AS n FROM p GROUP BY k IN (SELECT k FROM q);
--> n BIGINT
--> 2
--> 1
SELECT k IN (SELECT k FROM q) AS hit, COUNT(*) AS n FROM p GROUP BY k IN (SELECT k FROM q);
--> hit BOOLEAN | n BIGINT
--> true | 2
--> false | 1
SELECT SUM(CASE WHEN k IN (SELECT k FROM q) THEN 1 ELSE 0 END) AS n FROM p;
--> n BIGINT
--> 2
SELECT k, MAX((SELECT MAX(x) FROM c WHERE x > v)) AS y FROM p GROUP BY k;
--> k INT | y INT
--> 3 | 9
--> 1 | 9
--> 2 | NULL
SELECT SUBSTRING('abc' FROM 2), SUBSTR('abc', 1, 2), TRIM(' a'), TRIM(BOTH 'a' FROM 'ab'), POSITION('a' IN 'b'),
  EXTRACT(YEAR FROM placed), YEAR(placed), ROUND(amount), ROUND(amount, 1), CEIL(amount), FLOOR(amount), POWER(2,
  3), SQRT(4), ABS(id), IF(id > 1, 1, 2), NULLIF(id, 1), MOD(id, 2), CONCAT('a', 'b'), LENGTH('a'),
  CHAR_LENGTH('a'), LN(2), EXP(1), id IN (SELECT k FROM p), EXISTS (SELECT 1), GREATEST(1, 2), REPLACE('a', 'b'),
  LOWER('A') FROM orders WHERE id = 1;
--> substring(abc, 2, 2147483647) STRING | substr(abc, 1, 2) STRING | trim( a) STRING | TRIM(BOTH a FROM ab) STRING | locate(a, b, 1) INT | extract(YEAR FROM placed) INT | year(placed) INT | round(amount, 0) DECIMAL(4, 0) | round(amount, 1) DECIMAL(5, 1) | CEIL(amount) DECIMAL(4, 0) | FLOOR(amount) DECIMAL(4, 0) | POWER(2, 3) DOUBLE | SQRT(4) DOUBLE | abs(id) INT | (IF((id > 1), 1, 2)) INT | nullif(id, 1) INT | mod(id, 2) INT | concat(a, b) STRING | length(a) INT | char_length(a) INT | ln(2) DOUBLE | EXP(1) DOUBLE | (id IN (listquery())) BOOLEAN | exists() BOOLEAN | greatest(1, 2) INT | replace(a, b, ) STRING | lower(A) STRING
--> bc | ab | a | b | 0 | 2024 | 2024 | 31 | 31.3 | 32 | 31 | 8.0 | 2.0 | 1 | 2 | NULL | 1 | ab | 1 | 1 | 0.6931471805599453 | 2.7182818284590455 | true | true | 2 | a | a
SELECT * FROM p, LATERAL (SELECT k + 1 AS j) WHERE j > 2;
--> k INT | v INT | j INT
--> 3 | 8 | 4
--> 2 | NULL | 3
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM (SELECT * FROM q WHERE q.k = p.k) t LEFT JOIN c ON TRUE);
--> k INT
--> 3
--> 1
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c RIGHT JOIN q ON q.k = p.k);
--> k INT
--> 3
--> 1
--> 2
SELECT * FROM p, LATERAL (SELECT p.*);
--> k INT | v INT | k INT | v INT
--> 3 | 8 | 3 | 8
--> 1 | 5 | 1 | 5
--> 2 | NULL | 2 | NULL
SELECT k FROM p WHERE k IN (SELECT DISTINCT p.k FROM c);
--> k INT
--> 3
--> 1
--> 2
SELECT k, EXISTS (SELECT 1 FROM q WHERE q.k = p.k) AS e FROM p GROUP BY k;
--> k INT | e BOOLEAN
--> 3 | true
--> 1 | true
--> 2 | false
SELECT k, (SELECT MAX(x) FROM c WHERE x > p.k) AS e FROM p ORDER BY e, k;
--> k INT | e INT
--> 1 | 9
--> 2 | 9
--> 3 | 9
SELECT k, (SELECT MAX(x) FROM c WHERE x > p.k) AS e FROM p GROUP BY k, e;
--> k INT | e INT
--> 3 | 9
--> 1 | 9
--> 2 | 9
SELECT * FROM p INNER JOIN (SELECT MAX(k) AS k FROM p) m ON p.k = m.k;
--> k INT | v INT | k INT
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
--> 7 | false
--> 3 | false
--> NULL | false
--> 7 | false
SELECT x FROM c WHERE x BETWEEN (SELECT MIN(x) FROM b) AND (SELECT MAX(x) FROM b);
--> x INT
--> 7
SELECT x FROM c WHERE NOT EXISTS (SELECT x FROM a INTERSECT SELECT k FROM p);
--> x INT
SELECT id FROM orders o WHERE amount = (SELECT MAX(amount) FROM orders WHERE buyer = o.buyer);
--> id INT
--> 1
--> 2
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
--> 2
SELECT * FROM p NATURAL JOIN q NATURAL JOIN (SELECT 1 AS k, 2 AS z);
--> k INT | v INT | w STRING | z INT
--> 1 | 5 | x | 2
SELECT k FROM p WHERE EXISTS (SELECT max(x) FROM b WHERE x = k GROUP BY x ORDER BY x LIMIT 1);
--> k INT
--> 3
SELECT k FROM p WHERE k IN (SELECT x FROM a WHERE x < v ORDER BY x LIMIT 2 OFFSET 1);
--> k INT
--> 3
SELECT buyer, count(*) FROM orders o GROUP BY buyer HAVING EXISTS (SELECT 1 FROM c
  WHERE x > min(o.id) + 4 AND count(o.id) > 1);
--> buyer STRING | count(1) BIGINT
--> ines | 2
--> omar | 2
SELECT buyer FROM orders GROUP BY buyer HAVING min(id) IN (SELECT k FROM p GROUP BY k HAVING k < 3);
--> buyer STRING
--> ines
--> omar
SELECT buyer, max(id) FROM orders GROUP BY buyer HAVING max(id) > (SELECT max(k) FROM p WHERE k < min(orders.id));
--> buyer STRING | max(id) INT
--> omar | 5
--> NULL | 4
--> tao | 6
SELECT k, (SELECT count(*) FROM a WHERE x = k HAVING count(*) = 0) AS y FROM p;
--> k INT | y BIGINT
--> 3 | NULL
--> 1 | 0
--> 2 | 0
SELECT k, (SELECT count(*) IS NULL FROM a WHERE x = k) AS y FROM p;
--> k INT | y BOOLEAN
--> 3 | false
--> 1 | false
--> 2 | false
SELECT k, (SELECT sum(n) FROM (SELECT count(*) n FROM a WHERE x = k)) AS y FROM p;
--> k INT | y BIGINT
--> 3 | 3
--> 1 | 0
--> 2 | 0
SELECT k FROM p WHERE 0 IN (SELECT count(*) FROM a WHERE x = k);
--> k INT
--> 1
--> 2
SELECT k, (SELECT m FROM (SELECT k AS m)) AS y FROM p;
--> k INT | y INT
--> 3 | 3
--> 1 | 1
--> 2 | 2
SELECT k, (SELECT (SELECT 1) + k) AS y FROM p;
--> k INT | y INT
--> 3 | 4
--> 1 | 2
--> 2 | 3
SELECT k, (SELECT k WHERE k = 1) AS y FROM p;
--> k INT | y INT
--> 3 | NULL
--> 1 | 1
--> 2 | NULL
SELECT k, x FROM p FULL JOIN c ON k NOT IN (SELECT k FROM q) AND x = 7;
--> k INT | x INT
--> 3 | NULL
--> 1 | NULL
--> 2 | 7
--> NULL | 9
SELECT k FROM p LEFT ANTI JOIN c ON EXISTS (SELECT * FROM q WHERE q.k = p.k);
--> k INT
--> 2
SELECT k FROM p GROUP BY k HAVING k IN (SELECT k FROM q) ORDER BY max(v);
--> k INT
--> 1
--> 3

-- Spark 4.3 refuses these too.
SELECT * FROM p, (SELECT x FROM c WHERE x > v) t;
--! 1:45 Unknown column 'v'
SELECT (SELECT k FROM p) AS y;
--! 1:8 A subquery used as a value returned more than one row
SELECT (SELECT k, v FROM p WHERE k = 1) AS y;
--! 1:8 A subquery that is used as a value must have 1 column, but this one has 2
SELECT (SELECT SUM(k) FROM c WHERE x = 7) AS y FROM p;
--! 1:16 Spark does not accept an aggregate of the outer query outside a subquery's condition
SELECT k, (SELECT MAX(x) FROM c WHERE x > v) FROM p GROUP BY k;
--! 1:11 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT k, (SELECT MAX(x) FROM c WHERE x > k) AS y FROM p GROUP BY k;
--! 1:11 Spark does not accept this kind of subquery here
SELECT k FROM p WHERE k IN (SELECT w FROM q);
--! 1:29 Cannot cast 'x' to BIGINT
SELECT k FROM p WHERE k IN (SELECT placed FROM orders);
--! 1:23 IN cannot compare INT with its subquery's column 'placed' of DATE
SELECT k FROM p WHERE (k, v) = (SELECT 1, 5);
--! 1:32 A subquery that is used as a value must have 1 column, but this one has 2
SELECT k FROM p WHERE k <> ALL (SELECT x FROM c);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k FROM p WHERE k = ALL (SELECT 1);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k FROM p WHERE k <> SOME (SELECT x FROM c);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k FROM p WHERE k IN ((SELECT k FROM q));
--! 1:29 A subquery used as a value returned more than one row
SELECT k FROM p WHERE (k, v) IN (SELECT k FROM q);
--! 1:34 IN has 2 values on its left, but its subquery has 1 column
SELECT k FROM p WHERE k IN (SELECT TRUE);
--! 1:23 IN cannot compare INT with its subquery's column 'true' of BOOLEAN
SELECT k FROM p WHERE k IN (SELECT * FROM q);
--! 1:29 IN has 1 value on its left, but its subquery has 2 columns
SELECT k FROM p WHERE v >= ANY (SELECT x FROM b);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k, v < ALL (SELECT x FROM b) AS r FROM p;
--! 1:11 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k, v < ALL (SELECT x FROM b WHERE x > 99) AS r FROM p;
--! 1:11 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k FROM p WHERE (k, v) = ANY (SELECT 1, 5);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k, (SELECT MAX(x) + p.k FROM c) AS y FROM p;
--! 1:19 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k, (SELECT MAX(x + p.k) FROM c) AS y FROM p;
--! 1:19 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM q WHERE EXISTS (SELECT 1 FROM c WHERE c.x = p.k + 6));
--! 1:89 Spark does not accept a column from two or more queries further out
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c ORDER BY p.k);
--! 1:56 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c GROUP BY p.k);
--! 1:56 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k FROM p ORDER BY (SELECT COUNT(*) FROM q WHERE q.k > p.k), k;
--! 1:26 Spark does not accept this kind of subquery here
SELECT k FROM p ORDER BY k IN (SELECT k FROM q), k;
--! 1:26 Spark does not accept this kind of subquery here
SELECT * FROM p RIGHT JOIN LATERAL (SELECT k + 1 AS j) ON TRUE;
--! 1:17 LATERAL does not go with a RIGHT JOIN
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c LEFT JOIN (SELECT * FROM q WHERE q.k = p.k) t ON TRUE);
--! 1:47 Spark does not accept a column of the outer query on this side of this join
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c FULL JOIN (SELECT * FROM q WHERE q.k = p.k) t ON TRUE);
--! 1:47 Spark does not accept a column of the outer query on this side of this join
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c ANTI JOIN (SELECT * FROM q WHERE q.k = p.k) t ON TRUE);
--! 1:47 Spark does not accept a column of the outer query on this side of this join
SELECT k FROM p WHERE EXISTS (SELECT 1 FROM c SEMI JOIN (SELECT * FROM q WHERE q.k = p.k) t ON TRUE);
--! 1:47 Spark does not accept a column of the outer query on this side of this join
SELECT * FROM p, LATERAL (SELECT MAX(x) + k AS j FROM c);
--! 1:34 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT * FROM p, LATERAL (SELECT MAX(x + k) AS j FROM c);
--! 1:34 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT * FROM p, LATERAL (SELECT x FROM c ORDER BY x + k LIMIT 1);
--! 1:56 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT * FROM p, LATERAL (SELECT * FROM c, LATERAL (SELECT k + x AS j));
--! 1:60 Spark does not accept a column from two or more queries further out
SELECT k FROM p WHERE k IN (SELECT MAX(x) - p.v FROM c);
--! 1:36 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k FROM p WHERE EXISTS (SELECT x FROM c GROUP BY x HAVING MAX(x + p.k) > 9);
--! 1:65 Spark does not accept a column of the outer query where a subquery aggregates or sorts
SELECT k FROM p GROUP BY k HAVING k IN (SELECT MAX(p.k) FROM c);
--! 1:48 Spark does not accept an aggregate of the outer query outside a subquery's condition
SELECT k FROM p GROUP BY k ORDER BY k IN (SELECT k FROM q), k;
--! 1:37 Spark does not accept this kind of subquery here
SELECT k FROM p JOIN c ON x = (SELECT MAX(x) FROM b WHERE b.x > p.k);
--! 1:31 Spark does not accept this kind of subquery here
SELECT k FROM p LEFT JOIN c ON EXISTS (SELECT 1 FROM b WHERE b.x > p.k AND b.x = c.x);
--! 1:32 Spark does not accept this kind of subquery here
SELECT k FROM p JOIN c ON EXISTS (SELECT 1 FROM b WHERE b.x > p.k AND b.x = c.x);
--! 1:27 Spark does not accept this kind of subquery here
SELECT x FROM c WHERE x = (SELECT x FROM b WHERE x = 7);
--! 1:27 A subquery used as a value returned more than one row
SELECT x FROM c WHERE x <= SOME (SELECT v FROM p);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT x FROM c WHERE x <> ALL (SELECT v FROM p);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT k, x FROM p LEFT JOIN c ON x IN (SELECT x FROM b WHERE b.x > p.k);
--! 1:35 Spark does not accept this kind of subquery here
