CREATE VIEW t(s) AS VALUES ('c'), ('a'), ('b'), ('b');
SELECT COUNT(*) AS n FROM (SELECT s FROM t GROUP BY CUBE (s, s, s, s, s, s, s, s, s, s, s, s));
--> n BIGINT
--> 12286
SELECT s FROM t GROUP BY CUBE (s, s, s, s, s, s, s, s, s, s, s, s, s);
--! 1:26 GROUP BY is past the limit of 4,096 grouping sets
SELECT s FROM t GROUP BY ROLLUP (ROLLUP (s));
--! 1:26 ROLLUP takes a list of expressions
SELECT s FROM t GROUP BY CUBE ();
--! 1:26 CUBE takes a list of expressions
SELECT GROUPING(s) FROM t;
--! 1:17 GROUPING takes only keys of GROUP BY
SELECT GROUPING_ID() FROM t GROUP BY GROUPING SETS (());
--! 1:8 GROUPING_ID needs 1 to 63 keys of GROUP BY
SELECT SUM(GROUPING(s)) FROM t GROUP BY ROLLUP (s);
--! 1:12 GROUPING is not allowed in an aggregate
SELECT GROUPING(s) AS g FROM t GROUP BY ROLLUP (s, g);
--! 1:52 GROUP BY cannot use an aggregate

-- A key that cannot be NULL in the input is NULL in the total, for subqueries too.
SELECT s, s NOT IN (SELECT 'a') AS other, (SELECT COUNT(*) FROM t u WHERE u.s = t.s OR t.s IS NULL) AS n
FROM t GROUP BY ROLLUP (s) ORDER BY s;
--> s CHAR(1) | other BOOLEAN | n BIGINT
--> NULL | NULL | 4
--> a | FALSE | 1
--> b | TRUE | 2
--> c | TRUE | 1
SELECT s, (SELECT MAX(n) FROM (SELECT COUNT(*) AS n FROM t u WHERE u.s > t.s GROUP BY ROLLUP (u.s))) AS later FROM t;
--> s CHAR(1) | later BIGINT
--> c | NULL
--> a | 3
--> b | 1
--> b | 1
