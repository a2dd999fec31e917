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
SELECT x, x, x AS x0, x FROM c;
--> x INT | x0 INT | x00 INT | x1 INT
--> 9 | 9 | 9 | 9
--> 7 | 7 | 7 | 7
SELECT 1 AS y, 2 AS y, 3 AS Y;
--> y INT | y0 INT | Y INT
--> 1 | 2 | 3
SELECT c.x, * FROM c;
--> x INT | x0 INT
--> 9 | 9
--> 7 | 7
SELECT *, x, 1 FROM c;
--> x INT | x0 INT | EXPR$2 INT
--> 9 | 9 | 1
--> 7 | 7 | 1
SELECT CAST(x AS BIGINT), (x), -x, +x FROM c;
--> EXPR$0 BIGINT | x INT | EXPR$2 INT | EXPR$3 INT
--> 9 | 9 | -9 | 9
--> 7 | 7 | -7 | 7
SELECT * FROM (SELECT x + 1 FROM c);
--> EXPR$0 INT
--> 10
--> 8
SELECT * FROM c AS t(y);
--> y INT
--> 9
--> 7
SELECT k FROM p WHERE NULL;
--> k INT
SELECT default_catalog.default_database.p.k FROM default_catalog.default_database.p;
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM default_database.p;
--> k INT
--> 3
--> 1
--> 2
SELECT * FROM ((SELECT x FROM c)) t;
--> x INT
--> 9
--> 7
SELECT * FROM (TABLE c) t;
--> x INT
--> 9
--> 7
SELECT ALL x FROM b;
--> x INT
--> 7
--> 3
--> NULL
--> 7
SELECT DISTINCT * FROM b;
--> x INT
--> 7
--> 3
--> NULL
SELECT k FROM p WHERE k = ANY (1, 2);
--> k INT
--> 1
--> 2
SELECT p.k AS `a``b`, v AS `select` FROM p;
--> a`b INT | select INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT p.`k`, `p`.v FROM p;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k AS name, v AS type FROM p AS source;
--> name INT | type INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT * FROM (SELECT 1 AS y, 2 AS Y) t WHERE y = 1;
--> y INT | Y INT
--> 1 | 2
SELECT * FROM (SELECT k, v FROM p) AS t(v, k) WHERE k = 5;
--> v INT | k INT
--> 1 | 5
SELECT 1 AS x FROM p WHERE FALSE;
--> x INT
SELECT DISTINCT buyer FROM orders;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT k FROM p WHERE (k, v) = (1, 5);
--> k INT
--> 1
select x from c where x = 7 union all select k from p where k = 1;
--> x INT
--> 7
--> 1
SELECT `x` FROM `c` `t` WHERE `t`.`x` = 7;
--> x INT
--> 7
SELECT x AS `a b`, x AS `1`, x AS `é` FROM c;
--> a b INT | 1 INT | é INT
--> 9 | 9 | 9
--> 7 | 7 | 7
SELECT c.* FROM c AS c;
--> x INT
--> 9
--> 7
SELECT 1 AS a, 'b' AS b, TRUE AS c, 1.5 AS d;
--> a INT | b CHAR(1) | c BOOLEAN | d DECIMAL(2, 1)
--> 1 | b | TRUE | 1.5
SELECT 1, 'b', TRUE;
--> EXPR$0 INT | EXPR$1 CHAR(1) | EXPR$2 BOOLEAN
--> 1 | b | TRUE
SELECT user FROM (SELECT 'a' AS `user`) t;
--> user CHAR(1)
--> a
SELECT * FROM (SELECT DISTINCT x FROM a) t WHERE x IS NULL;
--> x INT
--> NULL
SELECT k FROM p WHERE v = NULL;
--> k INT
SELECT CASE WHEN v IS NULL THEN NULL ELSE k END AS c FROM p;
--> c INT
--> 3
--> 1
--> NULL

-- Flink 2.3 refuses these too.
SELECT * FROM (SELECT x, x FROM c) t;
--! 1:8 Flink does not accept a name that two columns share
SELECT x FROM (SELECT x, x FROM c) t;
--! 1:8 Flink does not accept a name that two columns share
SELECT x0 FROM (SELECT x, x FROM c) t;
--! 1:8 Unknown column 'x0'
SELECT * FROM (SELECT 1 AS y, 2 AS y) t;
--! 1:8 Flink does not accept a name that two columns share
SELECT c.x FROM c AS t;
--! 1:8 No table here is called 'c'
SELECT k + 1 AS j, j * 2 AS m FROM p;
--! 1:20 Flink does not accept an alias that is used in its own select list
SELECT k + 1 AS j FROM p WHERE j > 2;
--! 1:32 Unknown column 'j'
SELECT *;
--! 1:8 SELECT * needs a FROM
SELECT NULL;
--! 1:8 Flink does not accept a NULL with no type
SELECT NULL AS n FROM c;
--! 1:8 Flink does not accept a NULL with no type
SELECT * EXCEPT (v) FROM p;
--! 1:8 Flink does not accept * EXCEPT (…)
SELECT k FROM p WHERE 'true';
--! 1:23 WHERE needs a BOOLEAN, not CHAR(4)
SELECT P.k FROM p;
--! 1:8 Flink does not accept a name in another letter case
SELECT k AS value, v AS user FROM p;
--! 1:13 Flink reserves the word VALUE
SELECT k count, v year FROM p;
--! 1:10 Flink reserves the word COUNT
SELECT ABS(k) FILTER (WHERE k > 1) FROM p;
--! 1:8 ABS is no aggregate, so it takes no FILTER
SELECT ABS(DISTINCT k) FROM p;
--! 1:8 ABS is no aggregate, so it takes no DISTINCT
SELECT k AS date, v AS time FROM p;
--! 1:13 Flink reserves the word DATE
SELECT k FROM p AS user;
--! 1:20 Flink reserves the word USER
SELECT k FROM p AS left;
--! 1:20 Flink reserves the word LEFT
SELECT k AS from FROM p;
--! 1:13 Flink reserves the word FROM
SELECT k AS order FROM p;
--! 1:13 Flink reserves the word ORDER
SELECT t.value FROM (SELECT 1 AS `value`) t;
--! 1:10 Flink reserves the word VALUE
SELECT P.* FROM p;
--! 1:8 Flink does not accept a name in another letter case
SELECT z.* FROM p;
--! 1:8 No table here is called 'z'
SELECT k.x FROM p;
--! 1:8 No table here is called 'k'
SELECT p FROM p;
--! 1:8 Unknown column 'p'
SELECT K AS K, p.V FROM p;
--! 1:8 Flink does not accept a name in another letter case
SELECT * EXCEPT (nope) FROM p;
--! 1:8 Flink does not accept * EXCEPT (…)
SELECT * EXCEPT (k, k) FROM p;
--! 1:8 Flink does not accept * EXCEPT (…)
SELECT p.* EXCEPT (k), 1 FROM p;
--! 1:8 Flink does not accept * EXCEPT (…)
SELECT k + 1, k - 1.50, -k, k * 2 / 3, k % 2, k > 1 AND v < 2 OR NOT k = 1, k <> 2, k != 3, k BETWEEN 1 AND 2, k NOT
  IN (1, 2), 'a' || 'b', v IS NOT NULL, 1e3, -1 FROM p;
--! 1:85 Flink does not accept !=
SELECT k FROM p WHERE (k, v) < (2, 5);
--! 1:23 Flink does not accept an order of rows
SELECT x FROM c WHERE x != 7;
--! 1:23 Flink does not accept !=
SELECT x FROM c WHERE x == 7;
--! 1:23 Flink does not accept ==
SELECT k FROM p WHERE v;
--! 1:23 WHERE needs a BOOLEAN, not INT
SELECT k FROM p WHERE NOT k;
--! 1:27 NOT needs a BOOLEAN, not INT
SELECT x FROM c AS t (x, y);
--! 1:23 't' has 1 column, but its list has 2 names
