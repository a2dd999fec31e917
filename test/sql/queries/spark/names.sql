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
SELECT x, x, x AS x0, x FROM c;
--> x INT | x INT | x0 INT | x INT
--> 9 | 9 | 9 | 9
--> 7 | 7 | 7 | 7
SELECT 1 AS y, 2 AS y, 3 AS Y;
--> y INT | y INT | Y INT
--> 1 | 2 | 3
SELECT * FROM (SELECT x, x FROM c) t;
--> x INT | x INT
--> 9 | 9
--> 7 | 7
SELECT x FROM (SELECT x, x FROM c) t;
--> x INT
--> 9
--> 7
SELECT * FROM (SELECT 1 AS y, 2 AS y) t;
--> y INT | y INT
--> 1 | 2
SELECT c.x, * FROM c;
--> x INT | x INT
--> 9 | 9
--> 7 | 7
SELECT *, x, 1 FROM c;
--> x INT | x INT | 1 INT
--> 9 | 9 | 1
--> 7 | 7 | 1
SELECT CAST(x AS BIGINT), (x), -x, +x FROM c;
--> x BIGINT | x INT | (- x) INT | (+ x) INT
--> 9 | 9 | -9 | 9
--> 7 | 7 | -7 | 7
SELECT * FROM (SELECT x + 1 FROM c);
--> (x + 1) INT
--> 10
--> 8
SELECT * FROM c AS t(y);
--> y INT
--> 9
--> 7
SELECT k + 1 AS j, j * 2 AS m FROM p;
--> j INT | m INT
--> 4 | 8
--> 2 | 4
--> 3 | 6
SELECT NULL;
--> NULL VOID
--> NULL
SELECT NULL AS n FROM c;
--> n VOID
--> NULL
--> NULL
SELECT * EXCEPT (v) FROM p;
--> k INT
--> 3
--> 1
--> 2
SELECT P.k FROM p;
--> k INT
--> 3
--> 1
--> 2
SELECT k AS value, v AS user FROM p;
--> value INT | user INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k count, v year FROM p;
--> count INT | year INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT * FROM (c);
--> x INT
--> 9
--> 7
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
SELECT k AS date, v AS time FROM p;
--> date INT | time INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k AS name, v AS type FROM p AS source;
--> name INT | type INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k FROM p AS user;
--> k INT
--> 3
--> 1
--> 2
SELECT k AS from FROM p;
--> from INT
--> 3
--> 1
--> 2
SELECT k AS order FROM p;
--> order INT
--> 3
--> 1
--> 2
SELECT t.value FROM (SELECT 1 AS `value`) t;
--> value INT
--> 1
SELECT P.* FROM p;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT K AS K, p.V FROM p;
--> K INT | V INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT * FROM (SELECT k, v FROM p) AS t(v, k) WHERE k = 5;
--> v INT | k INT
--> 1 | 5
SELECT p.* EXCEPT (k), 1 FROM p;
--> v INT | 1 INT
--> 8 | 1
--> 5 | 1
--> NULL | 1
SELECT 1 AS x FROM p WHERE FALSE;
--> x INT
SELECT k + 1, k - 1.50, -k, k * 2 / 3, k % 2, k > 1 AND v < 2 OR NOT k = 1, k <> 2, k != 3, k BETWEEN 1 AND 2, k NOT
  IN (1, 2), 'a' || 'b', v IS NOT NULL, 1e3, -1 FROM p;
--> (k + 1) INT | (k - 1.50) DECIMAL(13, 2) | (- k) INT | ((k * 2) / 3) DOUBLE | (k % 2) INT | (((k > 1) AND (v < 2)) OR (NOT (k = 1))) BOOLEAN | (NOT (k = 2)) BOOLEAN | (NOT (k = 3)) BOOLEAN | between(k, 1, 2) BOOLEAN | (NOT (k IN (1, 2))) BOOLEAN | concat(a, b) STRING | (v IS NOT NULL) BOOLEAN | 1000.0 DOUBLE | -1 INT
--> 4 | 1.50 | -3 | 2.0 | 1 | true | true | false | false | true | ab | true | 1000.0 | -1
--> 2 | -0.50 | -1 | 0.6666666666666666 | 1 | false | true | true | true | false | ab | true | 1000.0 | -1
--> 3 | 0.50 | -2 | 1.3333333333333333 | 0 | true | false | true | true | false | ab | false | 1000.0 | -1
SELECT k + 1 AS v, v + 1 AS z FROM p;
--> v INT | z INT
--> 4 | 9
--> 2 | 6
--> 3 | NULL
SELECT DISTINCT buyer FROM orders;
--> buyer STRING
--> ines
--> omar
--> NULL
--> tao
SELECT k FROM p WHERE (k, v) = (1, 5);
--> k INT
--> 1
SELECT k FROM p WHERE (k, v) < (2, 5);
--> k INT
--> 1
--> 2
SELECT x FROM c WHERE x != 7;
--> x INT
--> 9
SELECT x FROM c WHERE x == 7;
--> x INT
--> 7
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
--> a INT | b STRING | c BOOLEAN | d DECIMAL(2, 1)
--> 1 | b | true | 1.5
SELECT 1, 'b', TRUE;
--> 1 INT | b STRING | true BOOLEAN
--> 1 | b | true
SELECT user FROM (SELECT 'a' AS `user`) t;
--> user STRING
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
SELECT 1 AS k, k FROM p;
--> k INT | k INT
--> 1 | 3
--> 1 | 1
--> 1 | 2

-- Spark 4.3 refuses these too.
SELECT x0 FROM (SELECT x, x FROM c) t;
--! 1:8 Unknown column 'x0'
SELECT c.x FROM c AS t;
--! 1:8 No table here is called 'c'
SELECT k + 1 AS j FROM p WHERE j > 2;
--! 1:32 Unknown column 'j'
SELECT k FROM p WHERE NULL;
--! 1:23 Spark does not accept a NULL with no type as a condition
SELECT k FROM p WHERE 'true';
--! 1:23 WHERE needs a BOOLEAN, not STRING
SELECT default_catalog.default_database.p.k FROM default_catalog.default_database.p;
--! 1:50 Unknown database 'default_catalog.default_database'
SELECT k FROM default_database.p;
--! 1:15 Unknown database 'default_database'
SELECT ABS(k) FILTER (WHERE k > 1) FROM p;
--! 1:8 ABS is no aggregate, so it takes no FILTER
SELECT ABS(DISTINCT k) FROM p;
--! 1:8 ABS is no aggregate, so it takes no DISTINCT
SELECT k FROM p WHERE k = ANY (1, 2);
--! 1:23 Spark does not accept SOME, ANY or ALL before a subquery
SELECT z.* FROM p;
--! 1:8 No table here is called 'z'
SELECT k.x FROM p;
--! 1:8 No table here is called 'k'
SELECT p FROM p;
--! 1:8 Unknown column 'p'
SELECT * FROM (SELECT 1 AS y, 2 AS Y) t WHERE y = 1;
--! 1:47 Column 'y' is ambiguous
SELECT * EXCEPT (nope) FROM p;
--! 1:18 Unknown column 'nope'
SELECT k AS j, k + 1 AS j, j AS z FROM p;
--! 1:28 Column 'j' is ambiguous
SELECT k FROM p WHERE v;
--! 1:23 WHERE needs a BOOLEAN, not INT
SELECT k FROM p WHERE NOT k;
--! 1:27 NOT needs a BOOLEAN, not INT
SELECT x FROM c AS t (x, y);
--! 1:23 't' has 1 column, but its list has 2 names
