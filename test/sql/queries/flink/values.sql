-- options: {"dialect":"flink","strict":true}
CREATE TEMPORARY VIEW a(x) AS VALUES (3), (CAST(NULL AS INT)), (7), (3), (3);

-- Flink 2.3 confirmed these names, types and rows.
SELECT * FROM (VALUES 1, 2) t;
--> t INT
--> 1
--> 2
VALUES (1, 'a'), (2.5, 'bcd');
--> EXPR$0 DECIMAL(11, 1) | EXPR$1 VARCHAR(3)
--> 1.0 | a
--> 2.5 | bcd
VALUES ROW(1, 2), ROW(3, 4);
--> EXPR$0 INT | EXPR$1 INT
--> 1 | 2
--> 3 | 4
VALUES 1, 2;
--> EXPR$0 INT
--> 1
--> 2
VALUES (1 + 1, UPPER('a'));
--> EXPR$0 INT | EXPR$1 CHAR(1)
--> 2 | A
VALUES (CAST(NULL AS INT)), (1.5);
--> EXPR$0 DECIMAL(11, 1)
--> NULL
--> 1.5
VALUES (1), (CAST(2 AS BIGINT)), (CAST(3 AS DOUBLE));
--> EXPR$0 DOUBLE
--> 1.0
--> 2.0
--> 3.0
SELECT * FROM (VALUES (1), (2)) AS t;
--> t INT
--> 1
--> 2
SELECT * FROM (VALUES (1, 2), (3, 4)) AS t;
--> EXPR$0 INT | EXPR$1 INT
--> 1 | 2
--> 3 | 4
SELECT * FROM (VALUES (1), (2));
--> EXPR$0 INT
--> 1
--> 2
SELECT `EXPR$0` FROM (VALUES (1, 2)) t;
--> EXPR$0 INT
--> 1
SELECT EXPR$1 FROM (VALUES (1, 2)) t;
--> EXPR$1 INT
--> 2
SELECT `value` FROM (VALUES (1)) AS t(`value`);
--> value INT
--> 1

-- Flink 2.3 refuses these too.
SELECT * FROM (VALUES (1, 2)) AS t(m, m);
--! 1:39 Flink does not accept the same name twice in a column list
SELECT * FROM (VALUES (1, 2)) AS t(m);
--! 1:36 't' has 2 columns, but its list has 1 name
SELECT * FROM VALUES (1), (2);
--! 1:15 Flink does not accept VALUES in FROM without brackets
VALUES (1), ('a');
--! 1:14 Column 1 of VALUES is CHAR(1) here, but INT in the rows before
SELECT * FROM range(3);
--! 1:15 Flink does not accept range(…)
VALUES (1, 2) AS t(m, n);
--! 1:15 Flink does not accept an alias right after VALUES
VALUES (1, 2), (3);
--! 1:16 This row has 1 value, but the first has 2
VALUES (DATE '2024-01-01'), (TIMESTAMP '2024-01-01 10:00:00');
--! 1:30 Column 1 of VALUES is TIMESTAMP(0) here, but DATE in the rows before
VALUES (DATE '2024-01-01'), ('2024-01-02');
--! 1:30 Column 1 of VALUES is CHAR(10) here, but DATE in the rows before
VALUES (TRUE), (1);
--! 1:17 Column 1 of VALUES is INT here, but BOOLEAN in the rows before
SELECT t.col1 FROM (VALUES (1), (2)) t;
--! 1:8 Unknown column 't.col1'
SELECT * FROM (VALUES (1)) AS t(value);
--! 1:33 Flink reserves the word VALUE
