-- options: {"dialect":"spark","strict":true}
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

-- Spark 4.3 confirmed these names, types and rows.
SELECT buyer FROM orders GROUP BY buyer ORDER BY COUNT(*), MAX(id);
--> buyer STRING
--> NULL
--> tao
--> ines
--> omar
SELECT buyer, COUNT(*) n FROM orders GROUP BY buyer HAVING n > 1;
--> buyer STRING | n BIGINT
--> ines | 2
--> omar | 2
SELECT buyer, MAX(id) id FROM orders GROUP BY buyer HAVING id > 3;
--> buyer STRING | id INT
--> omar | 5
--> NULL | 4
--> tao | 6
SELECT -k AS k FROM p GROUP BY k HAVING k > 1;
--> k INT
--> -3
--> -2
SELECT SUM(k) AS j, j * 2 AS m FROM p;
--> j BIGINT | m BIGINT
--> 6 | 12
SELECT COUNT(*) FROM p WHERE k > 9 GROUP BY 'a';
--> count(1) BIGINT
SELECT k + v + 1 FROM p GROUP BY k + v;
--> ((k + v) + 1) INT
--> 12
--> 7
--> NULL
SELECT v + k FROM p GROUP BY k + v;
--> (v + k) INT
--> 11
--> 6
--> NULL
SELECT * FROM p GROUP BY k, v;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT 1 FROM p HAVING COUNT(*) > 1;
--> 1 INT
--> 1
SELECT 1 FROM p HAVING TRUE;
--> 1 INT
--> 1
SELECT COUNT(k, v), COUNT(DISTINCT k, v) FROM p;
--> count(k, v) BIGINT | count(DISTINCT k, v) BIGINT
--> 2 | 2
SELECT COUNT(DISTINCT (k, v)) FROM p;
--> count(DISTINCT named_struct(k, k, v, v)) BIGINT
--> 3
SELECT 1 AS x GROUP BY 1;
--> x INT
--> 1
SELECT COUNT(*);
--> count(1) BIGINT
--> 1
SELECT DISTINCT COUNT(*) AS n FROM orders GROUP BY buyer;
--> n BIGINT
--> 2
--> 1
SELECT buyer FROM orders GROUP BY buyer, buyer;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT orders.buyer FROM orders GROUP BY buyer;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT UPPER(buyer) AS u FROM orders GROUP BY buyer;
--> u STRING
--> INES
--> OMAR
--> NULL
--> TAO
SELECT id > 2 AS big, COUNT(*) AS n FROM orders GROUP BY id > 2;
--> big BOOLEAN | n BIGINT
--> false | 2
--> true | 4
SELECT CASE WHEN id > 2 THEN 'a' ELSE 'b' END AS g, COUNT(*) AS n FROM orders
  GROUP BY CASE WHEN id > 2 THEN 'a' ELSE 'b' END;
--> g STRING | n BIGINT
--> b | 2
--> a | 4
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY id % 2 HAVING id % 2 = 1;
--> m INT | n BIGINT
--> 1 | 3
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY m HAVING m = 1 ORDER BY m;
--> m INT | n BIGINT
--> 1 | 3
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY id % 2 ORDER BY id % 2 DESC;
--> m INT | n BIGINT
--> 1 | 3
--> 0 | 3
SELECT 7 AS s, COUNT(*) AS n FROM p GROUP BY s;
--> s INT | n BIGINT
--> 7 | 3
SELECT COUNT(*) AS n FROM p GROUP BY NULL;
--> n BIGINT
--> 3
SELECT COUNT(*) AS n FROM p HAVING COUNT(*) > 9;
--> n BIGINT
SELECT MAX(k) - MIN(k) AS d, COUNT(*) * 2 AS e FROM p;
--> d INT | e BIGINT
--> 2 | 6
SELECT MAX(k) AS m FROM p ORDER BY MIN(v);
--> m INT
--> 3
SELECT COUNT(1) AS m, COUNT(ALL v) AS n, COUNT(DISTINCT 1) AS o FROM p;
--> m BIGINT | n BIGINT | o BIGINT
--> 3 | 2 | 1
SELECT COUNT(NULL) AS m FROM p;
--> m BIGINT
--> 0
SELECT COUNT(DISTINCT *) AS m FROM p;
--> m BIGINT
--> 2
SELECT COUNT(DISTINCT k, v) AS m FROM p;
--> m BIGINT
--> 2
SELECT SUM(k) FILTER (WHERE v > 5) AS m, COUNT(DISTINCT v) FILTER (WHERE k < 3) AS n FROM p;
--> m BIGINT | n BIGINT
--> 3 | 1
SELECT buyer, SUM(amount) AS amount FROM orders GROUP BY buyer ORDER BY amount DESC, buyer;
--> buyer STRING | amount DECIMAL(15, 2)
--> omar | 171.25
--> ines | 41.24
--> NULL | 8.50
--> tao | NULL
SELECT 1 HAVING TRUE;
--> 1 INT
--> 1
SELECT COUNT(*), COUNT(k), SUM(DISTINCT k), AVG(k), MIN(p.k), COUNT(*) FILTER (WHERE k > 1), SUM(k) + 1, STDDEV(k),
  MAX(K) FROM p;
--> count(1) BIGINT | count(k) BIGINT | sum(DISTINCT k) BIGINT | avg(k) DOUBLE | min(k) INT | count(1) FILTER (WHERE (k > 1)) BIGINT | (sum(k) + 1) BIGINT | stddev(k) DOUBLE | max(K) INT
--> 3 | 3 | 6 | 2.0 | 1 | 2 | 7 | 1.0 | 3
SELECT k FROM p GROUP BY k HAVING k < (SELECT MAX(x) FROM c WHERE x > p.k);
--> k INT
--> 3
--> 1
--> 2
SELECT v FROM p GROUP BY v > 1 AND k > 1, v HAVING k > 1 AND v > 1;
--> v INT
--> 8
SELECT 2 * k FROM p GROUP BY k * 2;
--> (2 * k) INT
--> 6
--> 2
--> 4
SELECT k AS j FROM p GROUP BY k HAVING j > 1 AND k < 3;
--> j INT
--> 2
SELECT k + 1 AS j, COUNT(*) FROM p GROUP BY k + 1 HAVING k + 1 > 2;
--> j INT | count(1) BIGINT
--> 4 | 1
--> 3 | 1
SELECT AVG(amount), AVG(id), SUM(id), MIN(amount), MAX(placed) FROM orders;
--> avg(amount) DECIMAL(9, 6) | avg(id) DOUBLE | sum(id) BIGINT | min(amount) DECIMAL(5, 2) | max(placed) DATE
--> 44.198000 | 3.5 | 21 | 8.50 | 2024-06-01
SELECT buyer, AVG(amount) AS m FROM orders GROUP BY buyer;
--> buyer STRING | m DECIMAL(9, 6)
--> ines | 20.620000
--> omar | 85.625000
--> NULL | 8.500000
--> tao | NULL
SELECT buyer, product, COUNT(*) AS n FROM orders GROUP BY buyer, product;
--> buyer STRING | product STRING | n BIGINT
--> ines | lamp | 1
--> omar | desk | 1
--> ines | desk | 1
--> NULL | mat | 1
--> omar | NULL | 1
--> tao | lamp | 1
SELECT placed, COUNT(DISTINCT buyer) AS n, SUM(DISTINCT id) AS s FROM orders GROUP BY placed;
--> placed DATE | n BIGINT | s BIGINT
--> 2024-01-05 | 1 | 4
--> 2024-04-18 | 2 | 8
--> 2023-12-30 | 0 | 4
--> 2024-06-01 | 1 | 5
SELECT YEAR(placed) AS y, COUNT(*) AS n FROM orders GROUP BY YEAR(placed) HAVING COUNT(*) > 0;
--> y INT | n BIGINT
--> 2024 | 5
--> 2023 | 1
SELECT COALESCE(buyer, '?') AS who, COUNT(*) AS n FROM orders GROUP BY COALESCE(buyer, '?');
--> who STRING | n BIGINT
--> ines | 2
--> omar | 2
--> ? | 1
--> tao | 1
SELECT COALESCE(SUM(amount), 0) AS s FROM orders WHERE id > 99;
--> s DECIMAL(15, 2)
--> 0.00
SELECT SUM(amount) / COUNT(*) AS m FROM orders;
--> m DECIMAL(36, 23)
--> 36.83166666666666666666667
SELECT SUM(amount * id) AS m, MAX(amount) - MIN(amount) AS d FROM orders;
--> m DECIMAL(26, 2) | d DECIMAL(6, 2)
--> 531.47 | 131.50
SELECT MAX(id > 3) AS m FROM orders;
--> m BOOLEAN
--> true
SELECT * FROM (SELECT buyer, COUNT(*) FROM orders GROUP BY buyer) t;
--> buyer STRING | count(1) BIGINT
--> ines | 2
--> omar | 2
--> NULL | 1
--> tao | 1
SELECT MAX(n) AS m FROM (SELECT buyer, COUNT(*) AS n FROM orders GROUP BY buyer);
--> m BIGINT
--> 2
SELECT t.n FROM (SELECT COUNT(*) FROM orders) AS t(n);
--> n BIGINT
--> 6
SELECT k, v FROM p GROUP BY k, v HAVING v IS NULL;
--> k INT | v INT
--> 2 | NULL
SELECT CASE WHEN COUNT(*) > 2 THEN 'many' ELSE 'few' END AS c FROM p;
--> c STRING
--> many
SELECT buyer, LISTAGG(product) AS l FROM orders WHERE id = 4 OR id = 6 GROUP BY buyer;
--> buyer STRING | l STRING
--> NULL | mat
--> tao | lamp
SELECT count(k) FROM p GROUP BY v + 1 HAVING v + 1 = 6;
--> count(k) BIGINT
--> 1
SELECT MIN(t.v) FROM (SELECT * FROM p WHERE v > 0) t HAVING(COUNT(1) > 0);
--> min(v) INT
--> 5
SELECT m + n FROM VALUES (1L, 2), (3L, 4) AS T(m, n) GROUP BY m + n HAVING m + n > 1;
--> (m + n) BIGINT
--> 3
--> 7
SELECT SUM(m) AS n FROM VALUES (1, 10), (2, 20) AS T(m, n) GROUP BY n HAVING n > 10;
--> n BIGINT
--> 2
SELECT SUM(m) AS m FROM VALUES (1, 10), (2, 20) AS T(m, n) GROUP BY n HAVING SUM(m) > 1 ORDER BY n;
--> m BIGINT
--> 2
SELECT k, 1, sum(v) FROM p GROUP BY k, 2;
--> k INT | 1 INT | sum(v) BIGINT
--> 3 | 1 | 8
--> 1 | 1 | 5
--> 2 | 1 | NULL
SELECT k, k + 2, count(2) FROM p GROUP BY k, 2;
--> k INT | (k + 2) INT | count(2) BIGINT
--> 3 | 5 | 1
--> 1 | 3 | 1
--> 2 | 4 | 1
SELECT k AS k, v FROM p GROUP BY k, 2 ORDER BY 1;
--> k INT | v INT
--> 1 | 5
--> 2 | NULL
--> 3 | 8
SELECT count(m), m FROM (SELECT 1 AS m) tmp GROUP BY 2 HAVING m > 0;
--> count(m) BIGINT | m INT
--> 1 | 1
SELECT 4, k FROM p GROUP BY 1, 2 ORDER BY 2;
--> 4 INT | k INT
--> 4 | 1
--> 4 | 2
--> 4 | 3
SELECT count((k, v)), count(DISTINCT (k, v)), count(DISTINCT NULL), count(k, v) FROM p;
--> count(named_struct(k, k, v, v)) BIGINT | count(DISTINCT named_struct(k, k, v, v)) BIGINT | count(DISTINCT NULL) BIGINT | count(k, v) BIGINT
--> 3 | 3 | 0 | 2
SELECT `count(1)` FROM (SELECT count(*) FROM p);
--> count(1) BIGINT
--> 3
SELECT k, max(v) FROM p GROUP BY k ORDER BY max(v) + 1 DESC, 1;
--> k INT | max(v) INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k AS j FROM p GROUP BY j ORDER BY k;
--> j INT
--> 1
--> 2
--> 3
SELECT first(k), any_value(v) IS NULL FROM p WHERE k = 2;
--> first(k) INT | (any_value(v) IS NULL) BOOLEAN
--> 2 | true

-- Spark 4.3 refuses these too.
SELECT k FROM p ORDER BY COUNT(*);
--! 1:26 ORDER BY cannot use COUNT, since the query does not aggregate
SELECT 1 FROM p ORDER BY COUNT(*);
--! 1:26 ORDER BY cannot use COUNT, since the query does not aggregate
SELECT buyer FROM orders GROUP BY buyer ORDER BY id;
--! 1:50 Column 'id' is neither in GROUP BY nor inside an aggregate
SELECT k AS j, SUM(j) AS m FROM p GROUP BY k;
--! 1:20 Unknown column 'j'
SELECT COUNT(*) FROM p GROUP BY ();
--! 1:33 Spark does not accept GROUP BY ()
SELECT COUNT(*) FROM p GROUP BY 1;
--! 1:33 GROUP BY cannot use an aggregate
SELECT k, v FROM p GROUP BY (k, v);
--! 1:29 Spark does not accept brackets around the keys of GROUP BY
SELECT 1 + k + v FROM p GROUP BY k + v;
--! 1:12 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT k FROM p HAVING k > 1;
--! 1:8 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT SUM(COUNT(*)) FROM p;
--! 1:12 An aggregate cannot stand inside another
VALUES ((SELECT MAX(k) FROM p)), (2);
--! 1:9 Spark does not accept a column, a subquery or a random value in VALUES
SELECT DISTINCT COUNT(*) FROM orders GROUP BY buyer ORDER BY COUNT(*);
--! 1:62 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT DISTINCT buyer FROM orders GROUP BY buyer ORDER BY COUNT(*);
--! 1:59 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT buyer FROM orders GROUP BY UPPER(buyer);
--! 1:8 Column 'buyer' is neither in GROUP BY nor inside an aggregate
SELECT buyer FROM orders GROUP BY 2;
--! 1:35 GROUP BY 2 is out of range: the query has 1 column
SELECT buyer FROM orders GROUP BY COUNT(*);
--! 1:35 An aggregate such as COUNT is not allowed in GROUP BY
SELECT * FROM p GROUP BY 1, 2;
--! 1:8 Spark does not accept * together with a position in GROUP BY
SELECT * FROM p GROUP BY k;
--! 1:8 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT MAX(k) AS m FROM p ORDER BY k;
--! 1:36 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT COUNT() AS m FROM p;
--! 1:8 COUNT needs an argument
SELECT SUM(*) AS m FROM p;
--! 1:8 SUM needs a value; only COUNT takes *
SELECT SUM(k) FILTER (WHERE COUNT(*) > 5) AS m FROM p;
--! 1:29 An aggregate cannot stand inside another
SELECT SUM(k) FILTER (WHERE k) AS m FROM p;
--! 1:29 FILTER needs a BOOLEAN, not INT
SELECT k AS j FROM p GROUP BY k HAVING SUM(j) > 1;
--! 1:44 Unknown column 'j'
SELECT k AS j FROM p GROUP BY k ORDER BY SUM(j) DESC;
--! 1:46 Unknown column 'j'
SELECT k FROM p GROUP BY -1;
--! 1:26 GROUP BY -1 is out of range: the query has 1 column
SELECT SUM(buyer) AS m FROM orders;
--! 1:8 Cannot cast 'ines' to DOUBLE
SELECT SUM(placed) AS m FROM orders;
--! 1:8 SUM takes a number, not DATE
SELECT k FROM p GROUP BY k HAVING v > 1;
--! 1:35 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT COUNT(*) AS n, k FROM p;
--! 1:23 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT k, v, sum(v) + 2 FROM p GROUP BY 3;
--! 1:41 GROUP BY cannot use an aggregate
