-- Forms that Flink refuses and setsql takes unless it is strict.
CREATE TABLE Orders(user STRING, value INT, Value INT);
INSERT INTO orders (USER, value, Value) VALUES ('ines', 1, 10), ('omar', 2, NULL), ('ines', 3, 30);

-- A name in another letter case keeps its declared spelling, and must have only one match.
SELECT USER, ORDERS.value, o.Value FROM orders, (TABLE orders LIMIT 1) AS O(u, v, Value) WHERE u = user;
--> user STRING | value INT | Value INT
--> ines | 1 | 10
--> ines | 3 | 10
SELECT VALUE FROM Orders;
--! 1:8 Column 'VALUE' is ambiguous
WITH Recent AS (SELECT 1 AS n) SELECT N FROM recent;
--> n INT
--> 1

-- What Flink itself would find comes first: the outer n, and not the inner N or the alias.
SELECT (SELECT n FROM (VALUES (1)) AS i(N)) AS x FROM (VALUES (2)) AS o(n);
--> x INT
--> 2
SELECT (SELECT y FROM (SELECT 1 AS n, n AS y)) AS x FROM (VALUES (2)) AS o(n);
--> x INT
--> 2
WITH ORDERS AS (SELECT 1 AS n) SELECT COUNT(*) AS n FROM Orders;
--> n BIGINT
--> 3

-- Spark's forms.
SELECT value FROM Orders MINUS SELECT NULL;
--> value INT
--> 1
--> 2
--> 3
SELECT UPPER(user) AS who, SUM(value) AS total, total * 2 AS twice FROM Orders GROUP BY who HAVING twice > 4;
--> who STRING | total INT | twice INT
--> INES | 4 | 8
SELECT user, COUNT(*) AS n FROM Orders GROUP BY ALL ORDER BY ALL DESC;
--> user STRING | n BIGINT
--> omar | 1
--> ines | 2
SELECT * EXCEPT (user) FROM Orders ANTI JOIN range(2) ON value = id;
--> value INT | Value INT
--> 2 | NULL
--> 3 | 30
SELECT 1 AS n WHERE FALSE;
--> n INT

-- An alias is computed once, however often it is read.
SELECT COUNT(*) AS n FROM (SELECT RAND() AS r, r AS copy FROM range(100)) WHERE r = copy;
--> n BIGINT
--> 100

-- A number in GROUP BY means something else to Flink, so it is not borrowed.
SELECT user FROM Orders GROUP BY 1;
--! 1:8 Column 'user' is neither in GROUP BY nor inside an aggregate

-- The manuals' EXISTS ignores its operand, which must still exist.
SELECT user FROM Orders WHERE value EXISTS (SELECT 1 FROM Orders WHERE value > 2);
--> user STRING
--> ines
--> omar
--> ines
SELECT user FROM Orders WHERE value EXISTS (SELECT 1 FROM Orders WHERE value > 3);
--> user STRING
SELECT user FROM Orders WHERE nope EXISTS (SELECT 1);
--! 1:31 Unknown column 'nope'
