-- options: {"dialect":"spark"}
-- Spark computes a table of WITH once. Computing random values twice would give other rows, so that is refused.
WITH r AS (SELECT random() AS x) SELECT COUNT(*) AS n FROM (TABLE r UNION TABLE r);
--! 1:81 setsql does not support reading a table of WITH twice when it holds random values
WITH r AS (SELECT random() AS x) SELECT COUNT(*) AS n FROM r;
--> n BIGINT
--> 1

WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t WHERE n < 3) SELECT * FROM t;
--! 1:62 setsql does not support recursive queries
SELECT * FROM explode(1);
--! 1:15 setsql does not support EXPLODE, which reads nested types
SELECT * FROM range(1, 5, 0);
--! 1:27 The step of range cannot be 0
SELECT id + 1 AS a, a + 1 AS b FROM range(3) GROUP BY a, b;
--! 1:58 GROUP BY cannot use a column that reads another alias
