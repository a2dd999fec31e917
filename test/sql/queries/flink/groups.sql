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
SELECT buyer FROM orders GROUP BY buyer ORDER BY COUNT(*), MAX(id);
--> buyer STRING
--> NULL
--> tao
--> ines
--> omar
SELECT -k AS k FROM p GROUP BY k HAVING k > 1;
--> k INT
--> -3
--> -2
SELECT COUNT(*) FROM p GROUP BY ();
--> EXPR$0 BIGINT
--> 3
SELECT COUNT(*) FROM p GROUP BY 1;
--> EXPR$0 BIGINT
--> 3
SELECT COUNT(*) FROM p WHERE k > 9 GROUP BY 'a';
--> EXPR$0 BIGINT
SELECT k, v FROM p GROUP BY (k, v);
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k + v + 1 FROM p GROUP BY k + v;
--> EXPR$0 INT
--> 12
--> 7
--> NULL
SELECT * FROM p GROUP BY k, v;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT 1 FROM p HAVING COUNT(*) > 1;
--> EXPR$0 INT
--> 1
SELECT 1 FROM p HAVING TRUE;
--> EXPR$0 INT
--> 1
SELECT COUNT(DISTINCT (k, v)) FROM p;
--> EXPR$0 BIGINT
--> 3
VALUES ((SELECT MAX(k) FROM p)), (2);
--> EXPR$0 INT
--> 3
--> 2
SELECT COUNT(*);
--> EXPR$0 BIGINT
--> 1
SELECT DISTINCT COUNT(*) AS n FROM orders GROUP BY buyer;
--> n BIGINT
--> 2
--> 1
SELECT DISTINCT COUNT(*) FROM orders GROUP BY buyer ORDER BY COUNT(*);
--> EXPR$0 BIGINT
--> 1
--> 2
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
--> FALSE | 2
--> TRUE | 4
SELECT CASE WHEN id > 2 THEN 'a' ELSE 'b' END AS g, COUNT(*) AS n FROM orders
  GROUP BY CASE WHEN id > 2 THEN 'a' ELSE 'b' END;
--> g CHAR(1) | n BIGINT
--> b | 2
--> a | 4
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY id % 2 HAVING id % 2 = 1;
--> m INT | n BIGINT
--> 1 | 3
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY id % 2 ORDER BY id % 2 DESC;
--> m INT | n BIGINT
--> 1 | 3
--> 0 | 3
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
SELECT SUM(k) FILTER (WHERE v > 5) AS m, COUNT(DISTINCT v) FILTER (WHERE k < 3) AS n FROM p;
--> m INT | n BIGINT
--> 3 | 1
SELECT buyer, SUM(amount) AS amount FROM orders GROUP BY buyer ORDER BY amount DESC, buyer;
--> buyer STRING | amount DECIMAL(38, 2)
--> omar | 171.25
--> ines | 41.24
--> NULL | 8.50
--> tao | NULL
SELECT AVG(amount), AVG(id), SUM(id), MIN(amount), MAX(placed) FROM orders;
--> EXPR$0 DECIMAL(38, 6) | EXPR$1 INT | EXPR$2 INT | EXPR$3 DECIMAL(5, 2) | EXPR$4 DATE
--> 44.198000 | 3 | 21 | 8.50 | 2024-06-01
SELECT buyer, AVG(amount) AS m FROM orders GROUP BY buyer;
--> buyer STRING | m DECIMAL(38, 6)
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
--> placed DATE | n BIGINT | s INT
--> 2024-01-05 | 1 | 4
--> 2024-04-18 | 2 | 8
--> 2023-12-30 | 0 | 4
--> 2024-06-01 | 1 | 5
SELECT YEAR(placed) AS y, COUNT(*) AS n FROM orders GROUP BY YEAR(placed) HAVING COUNT(*) > 0;
--> y BIGINT | n BIGINT
--> 2024 | 5
--> 2023 | 1
SELECT COALESCE(buyer, '?') AS who, COUNT(*) AS n FROM orders GROUP BY COALESCE(buyer, '?');
--> who STRING | n BIGINT
--> ines | 2
--> omar | 2
--> ? | 1
--> tao | 1
SELECT COALESCE(SUM(amount), 0) AS s FROM orders WHERE id > 99;
--> s DECIMAL(38, 2)
--> 0.00
SELECT SUM(amount) / COUNT(*) AS m FROM orders;
--> m DECIMAL(38, 6)
--> 36.831667
SELECT SUM(amount * id) AS m, MAX(amount) - MIN(amount) AS d FROM orders;
--> m DECIMAL(38, 2) | d DECIMAL(6, 2)
--> 531.47 | 131.50
SELECT MAX(id > 3) AS m FROM orders;
--> m BOOLEAN
--> TRUE
SELECT * FROM (SELECT buyer, COUNT(*) FROM orders GROUP BY buyer) t;
--> buyer STRING | EXPR$1 BIGINT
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
--> c VARCHAR(4)
--> many
SELECT buyer, LISTAGG(product) AS l FROM orders WHERE id = 4 OR id = 6 GROUP BY buyer;
--> buyer STRING | l STRING
--> NULL | mat
--> tao | lamp

-- Flink 2.3 refuses these too.
SELECT k FROM p ORDER BY COUNT(*);
--! 1:26 ORDER BY cannot use COUNT, since the query does not aggregate
SELECT 1 FROM p ORDER BY COUNT(*);
--! 1:26 ORDER BY cannot use COUNT, since the query does not aggregate
SELECT buyer FROM orders GROUP BY buyer ORDER BY id;
--! 1:50 Column 'id' is neither in GROUP BY nor inside an aggregate
SELECT buyer, COUNT(*) n FROM orders GROUP BY buyer HAVING n > 1;
--! 1:60 Flink does not accept an alias in HAVING
SELECT buyer, MAX(id) id FROM orders GROUP BY buyer HAVING id > 3;
--! 1:60 Column 'id' is neither in GROUP BY nor inside an aggregate
SELECT SUM(k) AS j, j * 2 AS m FROM p;
--! 1:21 Flink does not accept an alias that is used in its own select list
SELECT k AS j, SUM(j) AS m FROM p GROUP BY k;
--! 1:20 Unknown column 'j'
SELECT 1 + k + v FROM p GROUP BY k + v;
--! 1:12 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT k FROM p HAVING k > 1;
--! 1:8 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT SUM(COUNT(*)) FROM p;
--! 1:12 An aggregate cannot stand inside another
SELECT COUNT(k, v), COUNT(DISTINCT k, v) FROM p;
--! 1:8 Flink's COUNT takes one argument
SELECT 1 AS x GROUP BY 1;
--! 1:1 Flink does not accept WHERE, GROUP BY or HAVING without FROM
SELECT DISTINCT buyer FROM orders GROUP BY buyer ORDER BY COUNT(*);
--! 1:59 With SELECT DISTINCT, ORDER BY can only use what is in the select list
SELECT buyer FROM orders GROUP BY UPPER(buyer);
--! 1:8 Column 'buyer' is neither in GROUP BY nor inside an aggregate
SELECT id % 2 AS m, COUNT(*) AS n FROM orders GROUP BY m HAVING m = 1 ORDER BY m;
--! 1:56 Flink does not accept an alias in GROUP BY
SELECT buyer FROM orders GROUP BY 2;
--! 1:8 Column 'buyer' is neither in GROUP BY nor inside an aggregate
SELECT buyer FROM orders GROUP BY COUNT(*);
--! 1:35 An aggregate such as COUNT is not allowed in GROUP BY
SELECT * FROM p GROUP BY 1, 2;
--! 1:8 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT * FROM p GROUP BY k;
--! 1:8 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT 7 AS s, COUNT(*) AS n FROM p GROUP BY s;
--! 1:46 Flink does not accept an alias in GROUP BY
SELECT COUNT(*) AS n FROM p GROUP BY NULL;
--! 1:38 Flink does not accept a NULL with no type
SELECT COUNT(*) AS n FROM p HAVING 1;
--! 1:36 HAVING needs a BOOLEAN, not INT
SELECT MAX(k) AS m FROM p ORDER BY k;
--! 1:36 Column 'k' is neither in GROUP BY nor inside an aggregate
SELECT COUNT(NULL) AS m FROM p;
--! 1:14 Flink does not accept a NULL with no type
SELECT COUNT() AS m FROM p;
--! 1:8 COUNT needs an argument
SELECT COUNT(DISTINCT *) AS m FROM p;
--! 1:8 Flink does not accept COUNT(DISTINCT *)
SELECT COUNT(DISTINCT k, v) AS m FROM p;
--! 1:8 Flink's COUNT takes one argument
SELECT SUM(*) AS m FROM p;
--! 1:8 SUM needs a value; only COUNT takes *
SELECT SUM(k) FILTER (WHERE COUNT(*) > 5) AS m FROM p;
--! 1:29 An aggregate cannot stand inside another
SELECT SUM(k) FILTER (WHERE k) AS m FROM p;
--! 1:29 FILTER needs a BOOLEAN, not INT
SELECT k AS j FROM p GROUP BY k HAVING SUM(j) > 1;
--! 1:44 Unknown column 'j'
SELECT 1 HAVING TRUE;
--! 1:17 Flink does not accept WHERE, GROUP BY or HAVING without FROM
SELECT SUM(buyer) AS m FROM orders;
--! 1:8 SUM takes a number, not text
SELECT SUM(placed) AS m FROM orders;
--! 1:8 SUM takes a number, not DATE
SELECT k FROM p GROUP BY k HAVING v > 1;
--! 1:35 Column 'v' is neither in GROUP BY nor inside an aggregate
SELECT COUNT(*) AS n, k FROM p;
--! 1:23 Column 'k' is neither in GROUP BY nor inside an aggregate
