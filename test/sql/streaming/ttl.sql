-- options: {"mode":"streaming"}
SET 'table.exec.state.ttl' = '10 s';
CREATE TABLE orders(product STRING);
CREATE TABLE offers(product STRING);
CREATE TABLE seen(product STRING);
CREATE TABLE matched(product STRING);
CREATE TABLE counts(product STRING, n BIGINT);
INSERT INTO seen SELECT product FROM orders UNION SELECT product FROM offers;
INSERT INTO matched SELECT product FROM orders WHERE product IN (SELECT product FROM offers);
INSERT INTO counts SELECT product, COUNT(*) FROM orders GROUP BY product;
EXPLAIN SELECT DISTINCT product FROM orders;
--> result STRING
--> == Abstract Syntax Tree ==\nGroupAggregate(groupBy=[product], select=[product])\n+- Calc(select=[product])\n   +- TableSourceScan(table=[orders], fields=[product])\n\n== Optimized Plan ==\nGroupAggregate(groupBy=[product], select=[product])  state=[expires after 10 s]\n+- Calc(select=[product])\n   +- TableSourceScan(table=[orders], fields=[product])

-- The jobs started by the system's clock. Setting it back does not keep state alive.
INSERT INTO offers VALUES ('old');
SET 'setsql.clock' = '2001-01-01 00:00:00';
SET 'execution.runtime-mode' = 'batch';
INSERT INTO offers VALUES ('tea'), ('jam');

-- An entry lives until exactly 10 seconds after its last write, and a duplicate is a write.
SET 'setsql.clock' = '2001-01-01 00:00:09.999';
INSERT INTO offers VALUES ('jam');
INSERT INTO orders VALUES ('oat');
SET 'setsql.clock' = '2001-01-01 00:00:10';
SHOW STATE;
--> job id STRING | operator STRING | rows BIGINT | bytes BIGINT | expired BIGINT
--> 1 | Union | 2 | 152 | 2
--> 2 | GroupAggregate | 1 | 76 | 2
--> 2 | Join(semi) | 2 | 304 | 2
--> 3 | GroupAggregate | 1 | 172 | 0
INSERT INTO orders VALUES ('tea'), ('jam');
SELECT * FROM seen;
--> product STRING
--> old
--> tea
--> jam
--> oat
--> tea
SELECT * FROM matched;
--> product STRING
--> jam

-- Expiry is silent: a count starts again beside the old one, and the delete of a forgotten row does nothing.
SET 'setsql.clock' = '2001-01-01 00:01:00';
INSERT INTO orders VALUES ('oat');
DELETE FROM orders WHERE product = 'jam';
SELECT * FROM counts;
--> product STRING | n BIGINT
--> oat | 1
--> tea | 1
--> jam | 1
--> oat | 1
SELECT * FROM matched;
--> product STRING
--> jam

SET 'setsql.clock' = '2001-01-01 00:02:00';
SHOW STATE;
--> job id STRING | operator STRING | rows BIGINT | bytes BIGINT | expired BIGINT
--> 1 | Union | 0 | 0 | 6
--> 2 | GroupAggregate | 0 | 0 | 3
--> 2 | Join(semi) | 0 | 0 | 7
--> 3 | GroupAggregate | 0 | 0 | 4
