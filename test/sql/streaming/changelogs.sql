-- options: {"mode":"streaming"}
CREATE VIEW t1(s) AS VALUES ('c'), ('a'), ('b'), ('b'), ('c');
CREATE VIEW t2(s) AS VALUES ('d'), ('e'), ('a'), ('b'), ('b');

-- Flink 2.3 gives these very changes, in this order.
SELECT s FROM t1 EXCEPT SELECT s FROM t2;
--> s CHAR(1)
--> +I | c
--> +I | a
--> +I | b
--> -D | a
--> -D | b
SELECT s FROM t1 INTERSECT SELECT s FROM t2;
--> s CHAR(1)
--> +I | a
--> +I | b
SELECT s FROM t1 UNION SELECT s FROM t2;
--> s CHAR(1)
--> +I | c
--> +I | a
--> +I | b
--> +I | d
--> +I | e
SELECT s FROM t1 WHERE s NOT IN (SELECT s FROM t2);
--> s CHAR(1)
--> +I | c
--> +I | a
--> +I | b
--> +I | b
--> +I | c
--> -D | a
--> -D | b
--> -D | b
SELECT s, COUNT(*) AS n FROM t1 GROUP BY s;
--> s CHAR(1) | n BIGINT
--> +I | c | 1
--> +I | a | 1
--> +I | b | 1
--> -U | b | 1
--> +U | b | 2
--> -U | c | 1
--> +U | c | 2
SELECT COUNT(*) AS n FROM (VALUES (1), (2)) AS t(x);
--> n BIGINT
--> +I | 1
--> -U | 1
--> +U | 2
SELECT s FROM t1 ORDER BY s LIMIT 2;
--> s CHAR(1)
--> +I | c
--> +I | a
--> -D | c
--> +I | b
SELECT s FROM t1 LIMIT 2;
--> s CHAR(1)
--> +I | c
--> +I | a

-- Flink's changes fold to the same rows, but it retracts all copies of a row to add one, and sends half updates.
SELECT s FROM t1 EXCEPT ALL SELECT s FROM t2;
--> s CHAR(1)
--> +I | c
--> +I | a
--> +I | b
--> +I | b
--> +I | c
--> -D | a
--> -D | b
--> -D | b
SELECT s FROM t1 INTERSECT ALL SELECT s FROM t2;
--> s CHAR(1)
--> +I | a
--> +I | b
--> +I | b
SELECT s, COUNT(*) AS n FROM t1 GROUP BY s HAVING COUNT(*) < 2;
--> s CHAR(1) | n BIGINT
--> +I | c | 1
--> +I | a | 1
--> +I | b | 1
--> -D | b | 1
--> -D | c | 1

-- Flink gives no row here. Batch mode gives one, so the stream does too.
SELECT COUNT(*) AS n FROM t1 WHERE s = 'z';
--> n BIGINT
--> +I | 0

-- A NULL on the right empties NOT IN.
SELECT x FROM (VALUES (1), (2)) AS l(x) WHERE x NOT IN (SELECT y FROM (VALUES (2), (CAST(NULL AS INT))) AS r(y));
--> x INT
--> +I | 1
--> +I | 2
--> -D | 2
--> -D | 1

-- Rows of tables arrive in the order in which they were inserted, whichever operand they are.
CREATE TABLE l(x INT);
CREATE TABLE r(x INT);
INSERT INTO r VALUES (1);
INSERT INTO l VALUES (1), (2), (3);
INSERT INTO r VALUES (2);
SELECT x FROM l EXCEPT SELECT x FROM r;
--> x INT
--> +I | 2
--> +I | 3
--> -D | 2

-- Both scans of a table get a row at the same moment, so nothing shows in between.
SELECT x FROM l EXCEPT SELECT x FROM l;
--> x INT

-- Every level of a ROLLUP follows each input row.
SELECT x, COUNT(*) AS n FROM r GROUP BY ROLLUP(x);
--> x INT | n BIGINT
--> +I | 1 | 1
--> +I | NULL | 1
--> -U | NULL | 1
--> +U | NULL | 2
--> +I | 2 | 1

-- An update that leaves the visible columns alone is not emitted.
SELECT s FROM (SELECT s, COUNT(*) AS n FROM t1 GROUP BY s) WHERE n > 0;
--> s CHAR(1)
--> +I | c
--> +I | a
--> +I | b

SELECT s FROM t1 ORDER BY s;
--! 1:27 A streaming query cannot ORDER BY without LIMIT, since any later row may come first
SELECT s FROM t1 ORDER BY s OFFSET 1 ROWS;
--! 1:27 A streaming query cannot ORDER BY without LIMIT, since any later row may come first
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.x < l.x ORDER BY r.x LIMIT 1 OFFSET 1);
--! 1:23 This subquery can only run row by row, which a stream cannot: its LIMIT or OFFSET applies anew to each outer row
SELECT (SELECT x FROM r) AS one;
--! 1:8 A subquery used as a value returned more than one row
SELECT n, RAND() < 2 AS yes FROM (SELECT COUNT(*) AS n FROM l);
--! 1:1 A stream cannot retract rows that went through RAND, UUID or the current time

EXPLAIN SELECT x FROM l UNION ALL SELECT MAX(x) FROM r UNION SELECT MAX(n) FROM (SELECT COUNT(*) AS n FROM l GROUP BY x);
--> result STRING
--> == Abstract Syntax Tree ==\nUnion(all=[false], fields=[x])\n:- Calc(select=[CAST(x AS BIGINT) AS x])\n:  +- Union(all=[true], fields=[x])\n:     :- Calc(select=[x])\n:     :  +- TableSourceScan(table=[l], fields=[x])\n:     +- Calc(select=[max AS EXPR$0])\n:        +- GroupAggregate(select=[MAX(x) AS max])\n:           +- TableSourceScan(table=[r], fields=[x])\n+- Calc(select=[max AS EXPR$0])\n   +- GroupAggregate(select=[MAX(n) AS max])\n      +- Calc(select=[count AS n])\n         +- GroupAggregate(groupBy=[x], select=[x, COUNT(*) AS count])\n            +- TableSourceScan(table=[l], fields=[x])\n\n== Optimized Plan ==\nUnion(all=[false], fields=[x])  state=[unbounded]\n:- Calc(select=[CAST(x AS BIGINT) AS x])\n:  +- Union(all=[true], fields=[x])\n:     :- Calc(select=[x])\n:     :  +- TableSourceScan(table=[l], fields=[x])\n:     +- Calc(select=[max AS EXPR$0])\n:        +- GroupAggregate(select=[MAX(x) AS max])\n:           +- TableSourceScan(table=[r], fields=[x])\n+- Calc(select=[max AS EXPR$0])\n   +- GroupAggregate(select=[MAX(n) AS max])  state=[unbounded]\n      +- Calc(select=[count AS n])\n         +- GroupAggregate(groupBy=[x], select=[x, COUNT(*) AS count])  state=[unbounded]\n            +- TableSourceScan(table=[l], fields=[x])
