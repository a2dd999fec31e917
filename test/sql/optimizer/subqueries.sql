-- The cases that a rewrite into joins most easily gets wrong. DuckDB confirmed the rows, but for the outer joins.
CREATE TABLE o(k INT, v INT);
INSERT INTO o VALUES (1, 10), (2, 20), (2, 20), (NULL, 30), (4, NULL);
CREATE TABLE i(k INT, v INT);
INSERT INTO i VALUES (1, 10), (1, NULL), (2, 21), (NULL, 30);

-- IN with no rows, a NULL probe, a match, a NULL inside, and no match.
SELECT k, k IN (SELECT k FROM i WHERE FALSE) AS no_rows, k IN (SELECT k FROM i) AS with_null, k IN (SELECT k FROM i WHERE k > 0) AS without_null, v IN (SELECT v FROM i WHERE i.k = o.k) AS correlated FROM o;

-- A NULL hides a match only if the other columns do not differ.
SELECT k, v, (k, v) IN (SELECT k, v FROM i) AS found FROM o;
SELECT k, v FROM o WHERE (k, v) NOT IN (SELECT k, v FROM i);
SELECT k, v, (k, v, k, v, k) IN (SELECT k, k * 10, k, k * 10, NULLIF(k, 2) FROM i WHERE k > 0) AS found FROM o;

SELECT k, v > ALL (SELECT v FROM i WHERE i.k = o.k) AS above_all, v <> SOME (SELECT v FROM i WHERE i.k <= o.k) AS differs FROM o;

-- COUNT over no rows is 0, and HAVING can take the one row away.
SELECT k, (SELECT COUNT(*) + 1 FROM i WHERE i.k = o.k) AS n, (SELECT COUNT(*) FROM i WHERE i.k < o.k HAVING COUNT(*) <> 2) AS below FROM o;

-- Two rows are an error only for an outer row that meets them.
SELECT k, (SELECT v FROM i WHERE i.k = o.k) AS v FROM o WHERE k > 1;
SELECT k, (SELECT v FROM i WHERE i.k = o.k) AS v FROM o;

-- Correlation under a set operation, across two levels, and under a LIMIT.
SELECT k, (SELECT COUNT(*) FROM (SELECT k FROM i EXCEPT ALL SELECT o.k)) AS others FROM o;
SELECT k FROM o WHERE EXISTS (SELECT 1 FROM i WHERE NOT EXISTS (SELECT 1 FROM i AS j WHERE j.k = i.k AND j.v >= o.v) AND i.k = o.k);
SELECT k, (SELECT v FROM i WHERE i.k <= o.k ORDER BY v DESC NULLS LAST LIMIT 1) AS top FROM o;

-- A subquery in an outer join's condition may read both sides.
SELECT o.k, i.v FROM o FULL JOIN i ON EXISTS (SELECT 1 FROM i AS j WHERE j.k = o.k AND j.v = i.v) ORDER BY 1, 2;

EXPLAIN SELECT v FROM o WHERE k IN (SELECT k FROM i WHERE v > 5 + 5);
