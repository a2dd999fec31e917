-- Creating, listing and dropping. Flink 2.3 confirmed the shapes of SHOW and DESCRIBE.
CREATE TABLE t(chr CHAR, n INT NOT NULL);
CREATE TABLE IF NOT EXISTS t(other INT);
CREATE TABLE t(other INT);
CREATE VIEW t AS SELECT 1;
CREATE TABLE twice(a INT, a INT);
CREATE TABLE keyed(id INT, v STRING, PRIMARY KEY (id) NOT ENFORCED);
CREATE TABLE unkeyed(id INT, PRIMARY KEY (idd) NOT ENFORCED);
DESCRIBE t;
DESCRIBE keyed;
CREATE TEMPORARY VIEW v(s, d) AS VALUES ('c', 1.5), ('a', 2);
SHOW TABLES;
SHOW TABLES NOT LIKE '_';
SHOW VIEWS;
SHOW FUNCTIONS LIKE 'upp%';
SHOW CREATE TABLE t;
SHOW CREATE VIEW v;

-- A view reads its tables anew each time, and cannot be replaced by one that reads itself.
CREATE VIEW total AS SELECT SUM(n) AS n FROM t;
INSERT INTO t VALUES ('a', 2), ('b', 3);
TABLE total;
CREATE OR REPLACE VIEW total AS SELECT n + 1 AS n FROM total;
CREATE OR REPLACE VIEW total AS SELECT MAX(n) AS n FROM t;
TABLE total;

-- A table made from a query is a copy, and a failed one leaves the old table in place.
CREATE TABLE copied AS SELECT n FROM t;
CREATE OR REPLACE TABLE copied AS SELECT n / 0 AS n FROM copied;
CREATE OR REPLACE TABLE copied AS SELECT n * 10 AS n FROM copied;
TABLE copied;
CREATE TABLE untyped AS SELECT NULL AS n;

-- A temporary object hides a lasting one until it is dropped.
CREATE TEMPORARY VIEW copied AS SELECT 'hidden' AS s;
TABLE copied;
DROP VIEW copied;
TABLE copied;

DROP VIEW t;
DROP TABLE v;
DROP TEMPORARY TABLE t;
DROP TABLE IF EXISTS absent;
DROP TABLE copie;
DROP TABLE t;
TABLE total;
