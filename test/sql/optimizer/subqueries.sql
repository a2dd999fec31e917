-- The cases that a rewrite into joins most easily gets wrong. The rows follow from three-valued logic.
CREATE TABLE o(k INT, v INT);
INSERT INTO o VALUES (1, 10), (2, 20), (2, 20), (NULL, 30), (4, NULL);
CREATE TABLE i(k INT, v INT);
INSERT INTO i VALUES (1, 10), (1, NULL), (2, 21), (NULL, 30);

-- IN with no rows, a NULL probe, a match, a NULL inside, and no match.
SELECT k, k IN (SELECT k FROM i WHERE FALSE) AS no_rows, k IN (SELECT k FROM i) AS with_null, k IN (SELECT k FROM i WHERE k > 0) AS without_null, v IN (SELECT v FROM i WHERE i.k = o.k) AS correlated FROM o;
--> k INT | no_rows BOOLEAN | with_null BOOLEAN | without_null BOOLEAN | correlated BOOLEAN
--> 1 | FALSE | TRUE | TRUE | TRUE
--> 2 | FALSE | TRUE | TRUE | FALSE
--> 2 | FALSE | TRUE | TRUE | FALSE
--> NULL | FALSE | NULL | NULL | FALSE
--> 4 | FALSE | NULL | FALSE | FALSE

-- A NULL hides a match only if the other columns do not differ.
SELECT k, v, (k, v) IN (SELECT k, v FROM i) AS found FROM o;
--> k INT | v INT | found BOOLEAN
--> 1 | 10 | TRUE
--> 2 | 20 | FALSE
--> 2 | 20 | FALSE
--> NULL | 30 | NULL
--> 4 | NULL | NULL
SELECT k, v FROM o WHERE (k, v) NOT IN (SELECT k, v FROM i);
--> k INT | v INT
--> 2 | 20
--> 2 | 20
SELECT k, v, (k, v, k, v, k) IN (SELECT k, k * 10, k, k * 10, NULLIF(k, 2) FROM i WHERE k > 0) AS found FROM o;
--> k INT | v INT | found BOOLEAN
--> 1 | 10 | TRUE
--> 2 | 20 | NULL
--> 2 | 20 | NULL
--> NULL | 30 | FALSE
--> 4 | NULL | FALSE

SELECT k, v > ALL (SELECT v FROM i WHERE i.k = o.k) AS above_all, v <> SOME (SELECT v FROM i WHERE i.k <= o.k) AS differs FROM o;
--> k INT | above_all BOOLEAN | differs BOOLEAN
--> 1 | FALSE | NULL
--> 2 | FALSE | TRUE
--> 2 | FALSE | TRUE
--> NULL | TRUE | FALSE
--> 4 | TRUE | NULL

-- COUNT over no rows is 0, and HAVING can take the one row away.
SELECT k, (SELECT COUNT(*) + 1 FROM i WHERE i.k = o.k) AS n, (SELECT COUNT(*) FROM i WHERE i.k < o.k HAVING COUNT(*) <> 2) AS below FROM o;
--> k INT | n BIGINT | below BIGINT
--> 1 | 3 | 0
--> 2 | 2 | NULL
--> 2 | 2 | NULL
--> NULL | 1 | 0
--> 4 | 1 | 3

-- Two rows are an error only for an outer row that meets them.
SELECT k, (SELECT v FROM i WHERE i.k = o.k) AS v FROM o WHERE k > 1;
--> k INT | v INT
--> 2 | 21
--> 2 | 21
--> 4 | NULL
SELECT k, (SELECT v FROM i WHERE i.k = o.k) AS v FROM o;
--! 1:11 A subquery used as a value returned more than one row

-- Correlation under a set operation, across two levels, and under a LIMIT.
SELECT k, (SELECT COUNT(*) FROM (SELECT k FROM i EXCEPT ALL SELECT o.k)) AS others FROM o;
--> k INT | others BIGINT
--> 1 | 3
--> 2 | 3
--> 2 | 3
--> NULL | 3
--> 4 | 4
SELECT k FROM o WHERE EXISTS (SELECT 1 FROM i WHERE NOT EXISTS (SELECT 1 FROM i AS j WHERE j.k = i.k AND j.v >= o.v) AND i.k = o.k);
--> k INT
SELECT k, (SELECT v FROM i WHERE i.k <= o.k ORDER BY v DESC NULLS LAST LIMIT 1) AS top FROM o;
--> k INT | top INT
--> 1 | 10
--> 2 | 21
--> 2 | 21
--> NULL | NULL
--> 4 | 21

-- A subquery in an outer join's condition may read both sides.
SELECT o.k, i.v FROM o FULL JOIN i ON EXISTS (SELECT 1 FROM i AS j WHERE j.k = o.k AND j.v = i.v) ORDER BY 1, 2;
--> k INT | v INT
--> NULL | NULL
--> NULL | NULL
--> NULL | 30
--> 1 | 10
--> 2 | 21
--> 2 | 21
--> 4 | NULL

EXPLAIN SELECT v FROM o WHERE k IN (SELECT k FROM i WHERE v > 5 + 5);
--> result STRING
--> == Abstract Syntax Tree ==\nCalc(select=[v])\n+- Calc(where=[k IN (subquery 1)])\n   :- TableSourceScan(table=[o], fields=[k, v])\n   +- subquery 1: Calc(select=[k])\n      +- Calc(where=[(v > (5 + 5))])\n         +- TableSourceScan(table=[i], fields=[k, v])\n\n== Optimized Plan ==\nCalc(select=[v])\n+- Join(joinType=[LeftSemiJoin], where=[(k = k0)], select=[k, v])\n   :- TableSourceScan(table=[o], fields=[k, v])\n   +- GroupAggregate(groupBy=[k], select=[k])\n      +- Calc(select=[k])\n         +- Calc(where=[(v > 10)])\n            +- TableSourceScan(table=[i], fields=[k, v])
