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

SELECT buyer, product, COUNT(*) AS n FROM orders GROUP BY ROLLUP (buyer, product);
--> buyer STRING | product STRING | n BIGINT
--> ines | lamp | 1
--> ines | NULL | 2
--> NULL | NULL | 6
--> omar | desk | 1
--> omar | NULL | 2
--> ines | desk | 1
--> NULL | mat | 1
--> NULL | NULL | 1
--> omar | NULL | 1
--> tao | lamp | 1
--> tao | NULL | 1
SELECT buyer, SUM(amount) AS n FROM orders GROUP BY GROUPING SETS ((buyer), ());
--> buyer STRING | n DECIMAL(38, 2)
--> ines | 41.24
--> NULL | 220.99
--> omar | 171.25
--> NULL | 8.50
--> tao | NULL
SELECT buyer, GROUPING(buyer) AS g, COUNT(*) AS n FROM orders GROUP BY CUBE (buyer);
--> buyer STRING | g BIGINT | n BIGINT
--> ines | 0 | 2
--> NULL | 1 | 6
--> omar | 0 | 2
--> NULL | 0 | 1
--> tao | 0 | 1
SELECT buyer, product, SUM(amount) AS t, GROUPING(buyer), GROUPING_ID(buyer, product) FROM orders GROUP BY CUBE (buyer, product);
--> buyer STRING | product STRING | t DECIMAL(38, 2) | EXPR$3 BIGINT | EXPR$4 BIGINT
--> ines | lamp | 31.25 | 0 | 0
--> ines | NULL | 41.24 | 0 | 1
--> NULL | lamp | 31.25 | 1 | 2
--> NULL | NULL | 220.99 | 1 | 3
--> omar | desk | 140.00 | 0 | 0
--> omar | NULL | 171.25 | 0 | 1
--> NULL | desk | 149.99 | 1 | 2
--> ines | desk | 9.99 | 0 | 0
--> NULL | mat | 8.50 | 0 | 0
--> NULL | NULL | 8.50 | 0 | 1
--> NULL | mat | 8.50 | 1 | 2
--> omar | NULL | 31.25 | 0 | 0
--> NULL | NULL | 31.25 | 1 | 2
--> tao | lamp | NULL | 0 | 0
--> tao | NULL | NULL | 0 | 1
SELECT id, id + 1 AS n, id IS NULL AS total, SUM(id) AS s FROM orders WHERE id < 3 GROUP BY ROLLUP (id);
--> id INT | n INT | total BOOLEAN | s INT
--> 1 | 2 | FALSE | 1
--> NULL | NULL | TRUE | 3
--> 2 | 3 | FALSE | 2
SELECT buyer, COUNT(*) AS n FROM orders WHERE id > 99 GROUP BY ROLLUP (buyer);
--> buyer STRING | n BIGINT
SELECT k, v, COUNT(*) AS n FROM p GROUP BY k, ROLLUP (v);
--> k INT | v INT | n BIGINT
--> 3 | 8 | 1
--> 3 | NULL | 1
--> 1 | 5 | 1
--> 1 | NULL | 1
--> 2 | NULL | 1
--> 2 | NULL | 1
SELECT k, v, COUNT(*) AS n FROM p GROUP BY ROLLUP ((k, v));
--> k INT | v INT | n BIGINT
--> 3 | 8 | 1
--> NULL | NULL | 3
--> 1 | 5 | 1
--> 2 | NULL | 1
SELECT x, COUNT(*) AS n FROM c GROUP BY GROUPING SETS (x, (x), ROLLUP (x));
--> x INT | n BIGINT
--> 9 | 1
--> 9 | 1
--> 9 | 1
--> NULL | 2
--> 7 | 1
--> 7 | 1
--> 7 | 1
SELECT x, COUNT(*) AS n FROM c GROUP BY x, ROLLUP (x);
--> x INT | n BIGINT
--> 9 | 1
--> 9 | 1
--> 7 | 1
--> 7 | 1
SELECT x, COUNT(*) AS n FROM c GROUP BY x WITH ROLLUP;
--! 1:41 Flink does not accept WITH ROLLUP or WITH CUBE
SELECT k, v, COUNT(*) AS n FROM p GROUP BY k, v WITH CUBE;
--! 1:44 Flink does not accept WITH ROLLUP or WITH CUBE
SELECT x, COUNT(*) AS n FROM c GROUP BY ROLLUP (1);
--! 1:8 Column 'x' is neither in GROUP BY nor inside an aggregate
SELECT x + 1 AS k, x, COUNT(*) AS n FROM c GROUP BY GROUPING SETS ((x + 1), (x));
--> k INT | x INT | n BIGINT
--> 10 | NULL | 1
--> NULL | 9 | 1
--> 8 | NULL | 1
--> NULL | 7 | 1
SELECT GROUPING(k, v) AS x FROM p GROUP BY ROLLUP (k, v);
--> x BIGINT
--> 0
--> 1
--> 3
--> 0
--> 1
--> 0
--> 1
SELECT GROUPING_ID(v, k) AS x FROM p GROUP BY ROLLUP (k, v);
--> x BIGINT
--> 0
--> 2
--> 3
--> 0
--> 2
--> 0
--> 2
SELECT GROUPING_ID() AS x FROM p GROUP BY GROUPING SETS ((v), (k, v), (k));
--! 1:8 Flink does not accept GROUPING_ID with no argument
SELECT GROUPING(x) AS g FROM c GROUP BY x;
--> g BIGINT
--> 0
--> 0
SELECT GROUPING(v) AS g FROM p GROUP BY ROLLUP (k);
--! 1:17 GROUPING takes only keys of GROUP BY
SELECT x FROM c WHERE GROUPING(x) = 0 GROUP BY ROLLUP (x);
--! 1:23 GROUPING is not allowed in WHERE
SELECT x, COUNT(*) AS n FROM a GROUP BY ROLLUP (x) HAVING GROUPING(x) = 1;
--> x INT | n BIGINT
--> NULL | 5
SELECT x, COUNT(*) AS n FROM a GROUP BY ROLLUP (x) HAVING x IS NULL;
--> x INT | n BIGINT
--> NULL | 5
--> NULL | 1
SELECT x, COUNT(DISTINCT x) AS n FROM a GROUP BY ROLLUP (x) ORDER BY GROUPING(x), x;
--> x INT | n BIGINT
--> NULL | 0
--> 3 | 1
--> 7 | 1
--> NULL | 2
SELECT CASE WHEN GROUPING(buyer) = 1 THEN 'all' ELSE buyer END AS who, SUM(amount) AS t FROM orders GROUP BY ROLLUP (buyer);
--> who STRING | t DECIMAL(38, 2)
--> ines | 41.24
--> all | 220.99
--> omar | 171.25
--> NULL | 8.50
--> tao | NULL
SELECT x FROM a WHERE x NOT IN (SELECT x FROM c GROUP BY ROLLUP (x));
--> x INT
SELECT x FROM a WHERE x NOT IN (SELECT COALESCE(v, 0) + 1 FROM p GROUP BY ROLLUP (COALESCE(v, 0)));
--> x INT
SELECT * FROM (SELECT x, COUNT(*) AS n FROM c GROUP BY ROLLUP (x)) AS t WHERE x IS NULL;
--> x INT | n BIGINT
--> NULL | 2
SELECT v FROM p GROUP BY ROLLUP (k);
--! 1:8 Column 'v' is neither in GROUP BY nor inside an aggregate
