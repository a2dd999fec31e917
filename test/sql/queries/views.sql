CREATE TABLE t(a INT, b STRING);
INSERT INTO t VALUES (1, 'x'), (2, 'y');
CREATE VIEW every_column AS SELECT * FROM t;
CREATE VIEW swapped(b, a) AS SELECT * FROM t;
CREATE VIEW ratio AS SELECT 6 / (a - 1) AS r FROM every_column;

-- Each reference has columns of its own, and sees neither the reader's WITH nor its outer query.
SELECT l.a, r.a FROM every_column l JOIN every_column r ON l.a < r.a;
--> a INT | a0 INT
--> 1 | 2
WITH t AS (SELECT 9 AS a, 'z' AS b) SELECT * FROM every_column;
--> a INT | b STRING
--> 1 | x
--> 2 | y

-- A failure inside a view points at the reference.
SELECT 1, r FROM ratio;
--! 1:18 Division by zero

CREATE VIEW short(a) AS SELECT * FROM t;
--! 1:19 'short' has 2 columns, but its list has 1 name
CREATE VIEW twice(a, a) AS SELECT * FROM t;
--! 1:22 The view would have two columns called 'a'
CREATE OR REPLACE VIEW every_column AS SELECT r FROM ratio;
--! 1:54 In the view 'ratio': The view 'every_column' reads itself: every_column → ratio → every_column

-- The table comes back with more columns, in another order.
DROP TABLE t;
TABLE ratio;
--! 1:7 In the view 'ratio': Unknown table or view 't'
CREATE TABLE t AS SELECT TRUE AS extra, 'z' AS b, 4.5 AS a;
TABLE every_column;
--> a DECIMAL(2, 1) | b CHAR(1)
--> 4.5 | z
TABLE swapped;
--> b DECIMAL(2, 1) | a CHAR(1)
--> 4.5 | z

DROP TABLE t;
CREATE TABLE t(a INT);
TABLE swapped;
--! 1:7 In the view 'swapped': Its query no longer has the column 'b'
