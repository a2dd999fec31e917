CREATE TABLE t(id INT NOT NULL, s STRING);
INSERT INTO t VALUES (1, 'a'), (2, NULL);
INSERT INTO t(s, id) SELECT s, id + 2 FROM t;
TABLE t;
--> id INT | s STRING
--> 1 | a
--> 2 | NULL
--> 3 | a
--> 4 | NULL

-- A statement that fails on a later row changes nothing.
INSERT INTO t VALUES (5, 'e'), (NULL, 'f');
--! 1:1 The column 'id' of 't' is NOT NULL, but got a NULL
UPDATE t SET id = 10 / (id - 3);
--! 1:19 Division by zero
UPDATE t SET id = NULL WHERE id = 4;
--! 1:1 The column 'id' of 't' is NOT NULL, but got a NULL
SELECT id FROM t;
--> id INT
--> 1
--> 2
--> 3
--> 4

-- Only TRUE matches, and a subquery sees the table as it was before.
UPDATE t SET s = s || '!', id = id + (SELECT MAX(id) FROM t) WHERE s <> 'z';
DELETE FROM t WHERE id IN (SELECT MIN(id) FROM t) OR s = 'nothing';
TABLE t;
--> id INT | s STRING
--> 5 | a!
--> 7 | a!
--> 4 | NULL

INSERT OVERWRITE t SELECT id * 2, s FROM t WHERE s IS NULL;
TABLE t;
--> id INT | s STRING
--> 8 | NULL
TRUNCATE TABLE t;
TABLE t;
--> id INT | s STRING

CREATE VIEW v AS TABLE t;
INSERT INTO v VALUES (1, 'a');
--! 1:13 'v' is a view, and only a table can be changed
