CREATE TABLE t(id INT NOT NULL, s STRING);
INSERT INTO t VALUES (1, 'a'), (2, NULL);
INSERT INTO t(s, id) SELECT s, id + 2 FROM t;
TABLE t;

-- A statement that fails on a later row changes nothing.
INSERT INTO t VALUES (5, 'e'), (NULL, 'f');
UPDATE t SET id = 10 / (id - 3);
UPDATE t SET id = NULL WHERE id = 4;
SELECT id FROM t;

-- Only TRUE matches, and a subquery sees the table as it was before.
UPDATE t SET s = s || '!', id = id + (SELECT MAX(id) FROM t) WHERE s <> 'z';
DELETE FROM t WHERE id IN (SELECT MIN(id) FROM t) OR s = 'nothing';
TABLE t;

INSERT OVERWRITE t SELECT id * 2, s FROM t WHERE s IS NULL;
TABLE t;
TRUNCATE TABLE t;
TABLE t;

CREATE VIEW v AS TABLE t;
INSERT INTO v VALUES (1, 'a');
