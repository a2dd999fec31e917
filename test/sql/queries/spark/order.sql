-- options: {"dialect":"spark","strict":true}
CREATE TEMPORARY VIEW orders(id, buyer, product, amount, placed) AS VALUES
  (1, 'ines', 'lamp', 31.25, DATE '2024-01-05'),
  (2, 'omar', 'desk', 140.00, DATE '2024-04-18'),
  (3, 'ines', 'desk', 9.99, DATE '2024-01-05'),
  (4, CAST(NULL AS STRING), 'mat', 8.50, DATE '2023-12-30'),
  (5, 'omar', CAST(NULL AS STRING), 31.25, DATE '2024-06-01'),
  (6, 'tao', 'lamp', CAST(NULL AS DECIMAL(5, 2)), DATE '2024-04-18');
CREATE TEMPORARY VIEW a(x) AS VALUES (3), (CAST(NULL AS INT)), (7), (3), (3);
CREATE TEMPORARY VIEW c(x) AS VALUES (9), (7);
CREATE TEMPORARY VIEW p(k, v) AS VALUES (3, 8), (1, 5), (2, CAST(NULL AS INT));

-- Spark 4.3 confirmed these names, types and rows.
SELECT x FROM c ORDER BY c.x DESC;
--> x INT
--> 9
--> 7
SELECT x AS y FROM c ORDER BY y + 1 DESC;
--> y INT
--> 9
--> 7
SELECT -x AS x FROM c ORDER BY x;
--> x INT
--> -9
--> -7
SELECT -x AS x FROM c ORDER BY x + 1;
--> x INT
--> -9
--> -7
SELECT -x AS x FROM c ORDER BY c.x;
--> x INT
--> -7
--> -9
SELECT DISTINCT k FROM p ORDER BY k + 1 DESC;
--> k INT
--> 3
--> 2
--> 1
SELECT k, k FROM p ORDER BY k;
--> k INT | k INT
--> 1 | 1
--> 2 | 2
--> 3 | 3
(SELECT k FROM p) ORDER BY v;
--> k INT
--> 2
--> 1
--> 3
SELECT k FROM p ORDER BY 'a', 1 + 1, k;
--> k INT
--> 1
--> 2
--> 3
SELECT k FROM p ORDER BY 1.5;
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p LIMIT 1 + 1;
--> k INT
--> 3
--> 1
SELECT k FROM p ORDER BY k OFFSET 1;
--> k INT
--> 2
--> 3
SELECT k FROM p OFFSET 1;
--> k INT
--> 1
--> 2
SELECT k FROM p LIMIT 2 OFFSET 1;
--> k INT
--> 1
--> 2
SELECT k FROM p LIMIT 0;
--> k INT
SELECT 1 AS x ORDER BY x LIMIT 1;
--> x INT
--> 1
TABLE c ORDER BY x DESC LIMIT 1;
--> x INT
--> 9
VALUES (2), (1) ORDER BY 1;
--> col1 INT
--> 1
--> 2
(SELECT x FROM a ORDER BY x LIMIT 3) ORDER BY x DESC LIMIT 1;
--> x INT
--> 3
SELECT DISTINCT buyer, product FROM orders ORDER BY 2, 1;
--> buyer STRING | product STRING
--> omar | NULL
--> ines | desk
--> omar | desk
--> ines | lamp
--> tao | lamp
--> NULL | mat
SELECT DISTINCT k FROM p ORDER BY p.k DESC;
--> k INT
--> 3
--> 2
--> 1
SELECT DISTINCT p.k FROM p ORDER BY p.k DESC;
--> k INT
--> 3
--> 2
--> 1
SELECT DISTINCT * FROM p ORDER BY p.k DESC;
--> k INT | v INT
--> 3 | 8
--> 2 | NULL
--> 1 | 5
SELECT k FROM p ORDER BY k, k DESC;
--> k INT
--> 1
--> 2
--> 3
SELECT k FROM p ORDER BY NULL, k;
--> k INT
--> 1
--> 2
--> 3
SELECT k FROM p ORDER BY v NULLS LAST;
--> k INT
--> 1
--> 3
--> 2
SELECT k FROM p ORDER BY v IS NULL, k DESC;
--> k INT
--> 3
--> 1
--> 2
SELECT k FROM p ORDER BY CASE WHEN v > 6 THEN 0 ELSE 1 END, k;
--> k INT
--> 3
--> 1
--> 2
SELECT k, v FROM p ORDER BY ALL DESC;
--> k INT | v INT
--> 3 | 8
--> 2 | NULL
--> 1 | 5
SELECT * FROM p ORDER BY 2 DESC;
--> k INT | v INT
--> 3 | 8
--> 1 | 5
--> 2 | NULL
SELECT k FROM p ORDER BY (1) DESC;
--> k INT
--> 3
--> 2
--> 1
SELECT k FROM p ORDER BY k LIMIT 5 OFFSET 9;
--> k INT
SELECT * FROM (SELECT k FROM p ORDER BY k DESC LIMIT 2) t ORDER BY k;
--> k INT
--> 2
--> 3
SELECT k + 1 AS j, j + 1 AS i, i + j AS h FROM p ORDER BY h DESC;
--> j INT | i INT | h INT
--> 4 | 5 | 9
--> 3 | 4 | 7
--> 2 | 3 | 5
SELECT DISTINCT k, k + 1 AS j FROM p ORDER BY k + 1 DESC;
--> k INT | j INT
--> 3 | 4
--> 2 | 3
--> 1 | 2
SELECT id, amount FROM orders ORDER BY amount NULLS LAST, id DESC;
--> id INT | amount DECIMAL(5, 2)
--> 4 | 8.50
--> 3 | 9.99
--> 5 | 31.25
--> 1 | 31.25
--> 2 | 140.00
--> 6 | NULL
SELECT id FROM orders ORDER BY buyer DESC, placed;
--> id INT
--> 6
--> 2
--> 5
--> 1
--> 3
--> 4
SELECT * FROM (SELECT x FROM c ORDER BY x DESC) t;
--> x INT
--> 9
--> 7
SELECT DISTINCT k % 2 AS m FROM p ORDER BY m;
--> m INT
--> 0
--> 1
SELECT k FROM p WHERE k > 1 ORDER BY 1 DESC LIMIT 1;
--> k INT
--> 3
SELECT * FROM p ORDER BY 1 + 0 DESC, k;
--> k INT | v INT
--> 1 | 5
--> 2 | NULL
--> 3 | 8
SELECT k FROM p ORDER BY k LIMIT CAST(1 AS INT);
--> k INT
--> 1
SELECT * FROM (SELECT * FROM range(10) LIMIT 5) WHERE id > 3;
--> id BIGINT
--> 4
SELECT k FROM p ORDER BY k LIMIT ALL OFFSET 1;
--> k INT
--> 2
--> 3
SELECT K + 1, P.v FROM P ORDER BY `(K + 1)`;
--> (K + 1) INT | v INT
--> 2 | 5
--> 3 | NULL
--> 4 | 8

-- Spark 4.3 refuses these too.
SELECT DISTINCT k FROM p ORDER BY v;
--! 1:35 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT DISTINCT k + 1 FROM p ORDER BY k + 1 DESC;
--! 1:39 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT DISTINCT k AS z FROM p ORDER BY p.k DESC;
--! 1:40 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT k AS z, v AS z FROM p ORDER BY z;
--! 1:39 Column 'z' is ambiguous
SELECT k FROM p ORDER BY 0;
--! 1:26 ORDER BY 0 is out of range: the query has 1 column
SELECT k FROM p ORDER BY -1;
--! 1:26 ORDER BY -1 is out of range: the query has 1 column
SELECT k FROM p LIMIT -1;
--! 1:23 LIMIT cannot be negative
SELECT k FROM p ORDER BY k OFFSET 1 LIMIT 1;
--! 1:35 Spark does not accept OFFSET before LIMIT
SELECT k FROM p ORDER BY k LIMIT 1 OFFSET 1 ROWS;
--! 1:43 Spark does not accept ROWS after OFFSET
SELECT k FROM p ORDER BY k FETCH FIRST 1 ROW ONLY;
--! 1:40 Spark does not accept FETCH
SELECT k FROM p LIMIT 3000000000;
--! 1:23 Spark does not accept a LIMIT or OFFSET that is not an INT
SELECT k FROM p LIMIT 1.5;
--! 1:23 LIMIT needs a constant whole number here
SELECT DISTINCT k AS z FROM p ORDER BY k DESC;
--! 1:40 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT k FROM p ORDER BY k DESC OFFSET 1 ROW FETCH FIRST 1 ROWS ONLY;
--! 1:58 Spark does not accept FETCH
SELECT k FROM p ORDER BY k FETCH FIRST ROW ONLY;
--! 1:28 Spark does not accept FETCH
SELECT k FROM p LIMIT NULL;
--! 1:23 LIMIT needs a constant whole number here
SELECT k FROM p LIMIT '1';
--! 1:23 LIMIT needs a constant whole number here
SELECT k FROM p LIMIT k;
--! 1:23 Unknown column 'k'
SELECT k FROM p ORDER BY k LIMIT (SELECT 1);
--! 1:34 LIMIT needs a constant whole number here
SELECT DISTINCT k + 1 AS j FROM p ORDER BY k + 1 DESC;
--! 1:44 Spark does not accept ORDER BY on anything but the output columns of SELECT DISTINCT
SELECT id FROM orders ORDER BY id FETCH FIRST 2 ROWS ONLY;
--! 1:47 Spark does not accept FETCH
SELECT k FROM p LIMIT CAST(NULL AS INT);
--! 1:23 LIMIT needs a constant whole number here
SELECT k FROM p LIMIT TRUE;
--! 1:23 LIMIT needs a constant whole number here
SELECT k FROM p LIMIT 2L;
--! 1:23 Spark does not accept a LIMIT or OFFSET that is not an INT
SELECT k FROM p LIMIT 2S;
--! 1:23 Spark does not accept a LIMIT or OFFSET that is not an INT
