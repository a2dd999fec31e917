-- The six set operations, on two views.
create view t1(s) as values ('c'), ('a'), ('b'), ('b'), ('c');
create view t2(s) as values ('d'), ('e'), ('a'), ('b'), ('b');

-- Rows of either, once each.
(SELECT s FROM t1) UNION (SELECT s FROM t2);

-- Every row of both.
(SELECT s FROM t1) UNION ALL (SELECT s FROM t2);

-- Rows of both, once each.
(SELECT s FROM t1) INTERSECT (SELECT s FROM t2);

-- As many copies as the side with fewer has.
(SELECT s FROM t1) INTERSECT ALL (SELECT s FROM t2);

-- Rows of the first only, once each.
(SELECT s FROM t1) EXCEPT (SELECT s FROM t2);

-- Each copy in the second cancels one in the first.
(SELECT s FROM t1) EXCEPT ALL (SELECT s FROM t2);
