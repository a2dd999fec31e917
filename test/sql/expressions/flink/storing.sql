-- options: {"dialect":"flink","strict":true}
-- What a column takes. Flink 2.3 accepted and refused the same values for these types.

CREATE TABLE t (i INT, p DECIMAL(3, 1), r FLOAT, s STRING, d DATE, ts TIMESTAMP);
INSERT INTO t (p, r, d) VALUES (1.26, 1.1, TIMESTAMP '2024-01-01 10:00:00');
INSERT INTO t (i) VALUES (1.9);
--! 1:27 Column 'i' is INT and cannot take DECIMAL(2, 1)
INSERT INTO t (i) VALUES (3000000000);
--! 1:27 Column 'i' is INT and cannot take BIGINT
INSERT INTO t (r) VALUES (1e40);
--! 1:27 Column 'r' is FLOAT and cannot take DOUBLE
INSERT INTO t (s) VALUES (1);
--! 1:27 Column 's' is STRING and cannot take INT
INSERT INTO t (d) VALUES ('2024-01-01');
--! 1:27 Column 'd' is DATE and cannot take CHAR(10)
INSERT INTO t (ts) VALUES (DATE '2024-01-01');
--! 1:28 Column 'ts' is TIMESTAMP(6) and cannot take DATE
SELECT p, r, d FROM t;
--> p DECIMAL(3, 1) | r FLOAT | d DATE
--> 1.3 | 1.1 | 2024-01-01
