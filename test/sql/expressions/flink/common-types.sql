-- options: {"dialect":"flink","strict":true}
-- The common types of VALUES and of set operations.
-- Flink 2.3 gave these values and types, and refused what is refused here.

SELECT * FROM (VALUES (1), (3000000000), (2.5)) AS t(x);
--> x DECIMAL(20, 1)
--> 1.0
--> 3000000000.0
--> 2.5
SELECT * FROM (VALUES (0.001), (100.5)) AS t(x);
--> x DECIMAL(6, 3)
--> 0.001
--> 100.500
SELECT * FROM (VALUES (TIMESTAMP '2024-01-02 00:00:00'), (TIMESTAMP '2024-01-02 00:00:00.12')) AS t(x);
--> x TIMESTAMP(2)
--> 2024-01-02 00:00:00.00
--> 2024-01-02 00:00:00.12
SELECT * FROM (VALUES (1), (CAST(2 AS FLOAT))) AS t(x);
--> x FLOAT
--> 1.0
--> 2.0
SELECT 'a' AS x UNION ALL SELECT 'bcd';
--> x VARCHAR(3)
--> a
--> bcd
SELECT 'a' AS x UNION ALL SELECT 'b';
--> x CHAR(1)
--> a
--> b
SELECT 1 AS x UNION ALL SELECT 2.50;
--> x DECIMAL(12, 2)
--> 1.00
--> 2.50
SELECT CAST(1.26 AS DECIMAL(38, 4)) AS x UNION ALL SELECT CAST(1 AS DECIMAL(38, 1));
--> x DECIMAL(38, 1)
--> 1.3
--> 1.0
SELECT TIME '10:00:00' AS x UNION ALL SELECT TIME '10:00:00.5';
--> x TIME(1)
--> 10:00:00.0
--> 10:00:00.5

-- Refusals and failures
SELECT * FROM (VALUES (1), ('2')) AS t(x);
--! 1:29 Column 1 of VALUES is CHAR(1) here, but INT in the rows before
SELECT * FROM (VALUES (DATE '2024-01-01'), ('2024-01-02')) AS t(x);
--! 1:45 Column 1 of VALUES is CHAR(10) here, but DATE in the rows before
SELECT '1' AS x UNION ALL SELECT 2 UNION ALL SELECT 2.5;
--! 1:27 Column 1 ('x') of UNION ALL is CHAR(1) on the left and INT on the right, which have no common type
SELECT 2 AS x UNION ALL SELECT 2.5 UNION ALL SELECT '1';
--! 1:46 Column 1 ('x') of UNION ALL is DECIMAL(11, 1) on the left and CHAR(1) on the right, which have no common type

-- Decimals compare exactly, even where 38 digits cannot hold both. These answers follow from arithmetic alone.
CREATE TEMPORARY VIEW huge AS SELECT CAST('1e37' AS DECIMAL(38, 0)) AS a, CAST('2e37' AS DECIMAL(38, 0)) AS b;
SELECT a > 0.55 AS above, a IN (b, 0.55) AS another, a IN (0.55, a) AS itself FROM huge;
--> above BOOLEAN | another BOOLEAN | itself BOOLEAN
--> TRUE | FALSE | TRUE
SELECT CAST(7.26 AS DECIMAL(38, 4)) IN (CAST(7.3 AS DECIMAL(38, 1))) AS rounded;
--> rounded BOOLEAN
--> FALSE
