-- Creating, listing and dropping. Flink 2.3 confirmed the shapes of SHOW and DESCRIBE.
CREATE TABLE t(chr CHAR, n INT NOT NULL);
CREATE TABLE IF NOT EXISTS t(other INT);
CREATE TABLE t(other INT);
--! 1:14 The table 't' already exists
CREATE VIEW t AS SELECT 1;
--! 1:13 The table 't' already exists
CREATE TABLE twice(a INT, a INT);
--! 1:27 Two columns are named 'a'
CREATE TABLE keyed(id INT, v STRING, PRIMARY KEY (id) NOT ENFORCED);
CREATE TABLE unkeyed(id INT, PRIMARY KEY (idd) NOT ENFORCED);
--! 1:43 Unknown column 'idd' in the primary key
DESCRIBE t;
--> name STRING | type STRING | null BOOLEAN | key STRING | extras STRING | watermark STRING
--> chr | CHAR(1) | TRUE | NULL | NULL | NULL
--> n | INT | FALSE | NULL | NULL | NULL
DESCRIBE keyed;
--> name STRING | type STRING | null BOOLEAN | key STRING | extras STRING | watermark STRING
--> id | INT | FALSE | NULL | NULL | NULL
--> v | STRING | TRUE | NULL | NULL | NULL
CREATE TEMPORARY VIEW v(s, d) AS VALUES ('c', 1.5), ('a', 2);
SHOW TABLES;
--> table name STRING
--> keyed
--> t
--> v
SHOW TABLES NOT LIKE '_';
--> table name STRING
--> keyed
SHOW VIEWS;
--> view name STRING
--> v
SHOW FUNCTIONS LIKE 'upp%';
--> function name STRING
--> UPPER
SHOW CREATE TABLE t;
--> result STRING
--> CREATE TABLE `t` (\n  `chr` CHAR(1),\n  `n` INT NOT NULL\n)
SHOW CREATE VIEW v;
--> result STRING
--> CREATE TEMPORARY VIEW `v` (\n  `s`,\n  `d`\n)\nAS VALUES ('c', 1.5), ('a', 2)

-- A view reads its tables anew each time, and cannot be replaced by one that reads itself.
CREATE VIEW total AS SELECT SUM(n) AS n FROM t;
INSERT INTO t VALUES ('a', 2), ('b', 3);
TABLE total;
--> n INT
--> 5
CREATE OR REPLACE VIEW total AS SELECT n + 1 AS n FROM total;
--! 1:56 The view 'total' reads itself: total → total
CREATE OR REPLACE VIEW total AS SELECT MAX(n) AS n FROM t;
TABLE total;
--> n INT
--> 3

-- A table made from a query is a copy, and a failed one leaves the old table in place.
CREATE TABLE copied AS SELECT n FROM t;
CREATE OR REPLACE TABLE copied AS SELECT n / 0 AS n FROM copied;
--! 1:42 Division by zero
CREATE OR REPLACE TABLE copied AS SELECT n * 10 AS n FROM copied;
TABLE copied;
--> n INT
--> 20
--> 30
CREATE TABLE untyped AS SELECT NULL AS n;
--! 1:25 The column 'n' has no type

-- A temporary object hides a lasting one until it is dropped.
CREATE TEMPORARY VIEW copied AS SELECT 'hidden' AS s;
TABLE copied;
--> s CHAR(6)
--> hidden
DROP VIEW copied;
TABLE copied;
--> n INT
--> 20
--> 30

DROP VIEW t;
--! 1:11 't' is a table
DROP TABLE v;
--! 1:12 'v' is a view
DROP TEMPORARY TABLE t;
--! 1:22 The table 't' is not temporary
DROP TABLE IF EXISTS absent;
DROP TABLE copie;
--! 1:12 Unknown table or view 'copie'
DROP TABLE t;
TABLE total;
--! 1:7 In the view 'total': Unknown table or view 't'
