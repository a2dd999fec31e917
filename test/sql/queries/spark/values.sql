-- options: {"dialect":"spark","strict":true}
CREATE TEMPORARY VIEW a(x) AS VALUES (3), (CAST(NULL AS INT)), (7), (3), (3);

-- Spark 4.3 confirmed these names, types and rows.
SELECT * FROM (VALUES (1, 2)) AS t(m, m);
--> m INT | m INT
--> 1 | 2
SELECT * FROM VALUES (1), (2);
--> col1 INT
--> 1
--> 2
SELECT * FROM (VALUES 1, 2) t;
--> col1 INT
--> 1
--> 2
VALUES (1, 'a'), (2.5, 'bcd');
--> col1 DECIMAL(11, 1) | col2 STRING
--> 1.0 | a
--> 2.5 | bcd
SELECT * FROM range(3);
--> id BIGINT
--> 0
--> 1
--> 2
VALUES (1, 2) AS t(m, n);
--> m INT | n INT
--> 1 | 2
VALUES 1, 2;
--> col1 INT
--> 1
--> 2
VALUES (1 + 1, UPPER('a'));
--> col1 INT | col2 STRING
--> 2 | A
VALUES (CAST(NULL AS INT)), (1.5);
--> col1 DECIMAL(11, 1)
--> NULL
--> 1.5
VALUES (1), (CAST(2 AS BIGINT)), (CAST(3 AS DOUBLE));
--> col1 DOUBLE
--> 1.0
--> 2.0
--> 3.0
VALUES (DATE '2024-01-01'), (TIMESTAMP '2024-01-01 10:00:00');
--> col1 TIMESTAMP
--> 2024-01-01 00:00:00
--> 2024-01-01 10:00:00
SELECT * FROM (VALUES (1), (2)) AS t;
--> col1 INT
--> 1
--> 2
SELECT * FROM (VALUES (1, 2), (3, 4)) AS t;
--> col1 INT | col2 INT
--> 1 | 2
--> 3 | 4
SELECT * FROM (VALUES (1), (2));
--> col1 INT
--> 1
--> 2
SELECT t.col1 FROM (VALUES (1), (2)) t;
--> col1 INT
--> 1
--> 2
SELECT * FROM range(2, 9, 3) t(n);
--> n BIGINT
--> 2
--> 5
--> 8
SELECT `value` FROM (VALUES (1)) AS t(`value`);
--> value INT
--> 1
SELECT * FROM (VALUES (1)) AS t(value);
--> value INT
--> 1

-- Spark 4.3 refuses these too.
SELECT * FROM (VALUES (1, 2)) AS t(m);
--! 1:36 't' has 2 columns, but its list has 1 name
VALUES (1), ('a');
--! 1:14 Column 1 of VALUES is STRING here, but INT in the rows before
VALUES (1, 2), (3);
--! 1:16 This row has 1 value, but the first has 2
VALUES (DATE '2024-01-01'), ('2024-01-02');
--! 1:30 Column 1 of VALUES is STRING here, but DATE in the rows before
VALUES (TRUE), (1);
--! 1:17 Column 1 of VALUES is INT here, but BOOLEAN in the rows before
SELECT `EXPR$0` FROM (VALUES (1, 2)) t;
--! 1:8 Unknown column 'EXPR$0'
SELECT EXPR$1 FROM (VALUES (1, 2)) t;
--! 1:8 Spark does not accept '$' in a name without backticks
SELECT range.id FROM range(1);
--! 1:8 No table here is called 'range'
