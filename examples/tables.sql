-- The six set operations, on two tables.
CREATE TABLE t1(chr CHAR);
INSERT INTO t1 VALUES ('c'), ('a'), ('b'), ('b'), ('c');
CREATE TABLE t2(chr CHAR);
INSERT INTO t2 VALUES ('d'), ('e'), ('a'), ('b'), ('b');

(SELECT chr FROM t1) UNION (SELECT chr FROM t2);
(SELECT chr FROM t1) UNION ALL (SELECT chr FROM t2);
(SELECT chr FROM t1) INTERSECT (SELECT chr FROM t2);
(SELECT chr FROM t1) INTERSECT ALL (SELECT chr FROM t2);
(SELECT chr FROM t1) EXCEPT (SELECT chr FROM t2);
(SELECT chr FROM t1) EXCEPT ALL (SELECT chr FROM t2);
