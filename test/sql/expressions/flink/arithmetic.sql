-- options: {"dialect":"flink","strict":true}
-- Number literals, overflow, division and the types of decimal results.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT CAST('NaN' AS DOUBLE) = CAST('NaN' AS DOUBLE) AS u, CAST('NaN' AS DOUBLE) > 1e0 AS v, 0e0 = -0e0 AS w, -0e0 AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x DOUBLE
--> TRUE | FALSE | TRUE | 0.0
SELECT -0.0 AS u, -7 % 3 AS v, 7 % 2.5 AS w, MOD(7.5, 2) AS x, MOD(7.55, 2.1) AS y;
--> u DECIMAL(2, 1) | v INT | w DECIMAL(2, 1) | x DECIMAL(2, 1) | y DECIMAL(3, 2)
--> 0.0 | -1 | 2.0 | 1.5 | 1.25
SELECT f / 0 AS u, t * t AS v, t + 1 AS w, d * 2 AS x, d / 3 AS y, 100 / d AS z FROM numbers;
--> u DOUBLE | v TINYINT | w INT | x DECIMAL(16, 2) | y DECIMAL(16, 13) | z DECIMAL(18, 6)
--> Infinity | 49 | 8 | 5.10 | 0.8500000000000 | 39.215686
--> -Infinity | 9 | -124 | -1.00 | -0.1666666666667 | -200.000000
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT d + 1 AS u, d % 2 AS v, -t AS w, r * 2 AS x, r * 2.0 AS y, r + f AS z FROM numbers;
--> u DECIMAL(13, 2) | v DECIMAL(5, 2) | w TINYINT | x FLOAT | y DOUBLE | z FLOAT
--> 3.55 | 0.55 | -7 | 5.1 | 5.099999904632568 | 5.1
--> 0.50 | -0.50 | 125 | -1.0 | -1.0 | -1.0
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT f + r AS u FROM numbers;
--> u DOUBLE
--> 5.099999952316284
--> -1.0
--> NULL
SELECT 1e-400 AS u, 007 AS v, 1. AS w, 100. AS x, 00.10 AS y, 0.0 AS z;
--> u DOUBLE | v INT | w INT | x INT | y DECIMAL(4, 2) | z DECIMAL(2, 1)
--> 0.0 | 7 | 1 | 100 | 0.10 | 0.0
SELECT -0.5 AS u, - -1 AS v, +1 AS w, -(2147483648) AS x, 1E2 AS y, 1.5e+3 AS z;
--> u DECIMAL(2, 1) | v INT | w INT | x INT | y DOUBLE | z DOUBLE
--> -0.5 | 1 | 1 | -2147483648 | 100.0 | 1500.0
SELECT 4.9e-324 AS u, 2e-3 AS v, 1e7 AS w, 0.0001e0 AS x, X'4a' AS y, -2147483648 / -1 AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y BINARY(1) | z INT
--> 4.9E-324 | 0.002 | 1.0E7 | 1.0E-4 | x'4a' | -2147483648
SELECT ABS(-2147483648) AS u, 2147483647 * 2 AS v, -2147483648 - 1 AS w, 1.0 * 3 AS x, 10 / 4.0 AS y, 1 / 3.0 AS z;
--> u INT | v INT | w INT | x DECIMAL(13, 1) | y DECIMAL(17, 6) | z DECIMAL(17, 6)
--> -2147483648 | -2 | 2147483647 | 3.0 | 2.500000 | 0.333333
SELECT 0.1 + 0.2 AS u, 100 * 1.5 AS v, 1.5 + 2147483648 AS w, 1.5 * CAST(2 AS INT) AS x, 1.5 * (1 + 1) AS y;
--> u DECIMAL(3, 1) | v DECIMAL(13, 1) | w DECIMAL(21, 1) | x DECIMAL(13, 1) | y DECIMAL(13, 1)
--> 0.3 | 150.0 | 2147483649.5 | 3.0 | 3.0
SELECT 1.5 * -20 AS u, 0 * 1.5 AS v, CAST(1.5 AS DECIMAL(38, 18)) + CAST(1.5 AS DECIMAL(38, 2)) AS w;
--> u DECIMAL(13, 1) | v DECIMAL(13, 1) | w DECIMAL(38, 6)
--> -30.0 | 0.0 | 3.000000
SELECT CAST(1.5 AS DECIMAL(38, 18)) + CAST(1.5 AS DECIMAL(38, 18)) AS u, CAST(1.5 AS DECIMAL(38, 18)) - 1 AS v;
--> u DECIMAL(38, 17) | v DECIMAL(38, 17)
--> 3.00000000000000000 | 0.50000000000000000
SELECT CAST(1.5 AS DECIMAL(38, 18)) * CAST(1.5 AS DECIMAL(38, 18)) AS u;
--> u DECIMAL(38, 6)
--> 2.250000
SELECT CAST(1 AS DECIMAL(38, 18)) / CAST(3 AS DECIMAL(38, 18)) AS u, CAST(1 AS DECIMAL(38, 0)) / 3 AS v;
--> u DECIMAL(38, 6) | v DECIMAL(38, 6)
--> 0.333333 | 0.333333
SELECT CAST(0.5 AS DECIMAL(38, 37)) * 2 AS u, COALESCE(CAST(1.25 AS DECIMAL(38, 18)), CAST(1 AS DECIMAL(38, 1))) AS v;
--> u DECIMAL(38, 26) | v DECIMAL(38, 1)
--> 1.00000000000000000000000000 | 1.3
SELECT CASE WHEN TRUE THEN CAST(1.25 AS DECIMAL(38, 18)) ELSE CAST(1 AS DECIMAL(38, 1)) END AS u;
--> u DECIMAL(38, 1)
--> 1.3
SELECT CAST(1 AS FLOAT) / 3 AS u, CAST(2 AS FLOAT) / CAST(3 AS FLOAT) AS v;
--> u FLOAT | v FLOAT
--> 0.3333333 | 0.6666667
SELECT CAST(0.1 AS FLOAT) + CAST(0.2 AS FLOAT) AS u, CAST(0.1 AS FLOAT) + 1e0 AS v, CAST(0.1 AS FLOAT) = 0.1 AS w;
--> u FLOAT | v FLOAT | w BOOLEAN
--> 0.3 | 1.1 | TRUE
SELECT CAST(0.1 AS FLOAT) = 1e-1 AS u, CAST(123456789 AS FLOAT) AS v, CAST(1.23456789 AS FLOAT) AS w;
--> u BOOLEAN | v FLOAT | w FLOAT
--> TRUE | 1.23456792E8 | 1.2345679
SELECT CAST('1.23456789' AS FLOAT) AS u, CAST(1e11 AS FLOAT) AS v, CAST(1e10 AS FLOAT) AS w;
--> u FLOAT | v FLOAT | w FLOAT
--> 1.234568 | 9.9999998E10 | 1.0E10
SELECT CAST(1.23456789e0 AS FLOAT) AS u, 1e0 / 3 AS v, 0e0 * -1 AS w, CAST('-0.0' AS DOUBLE) AS x;
--> u FLOAT | v DOUBLE | w DOUBLE | x DOUBLE
--> 1.2345679 | 0.3333333333333333 | 0.0 | 0.0
SELECT CAST(9007199254740993 AS DOUBLE) AS u, 1234567890123456789e0 AS v, 1e22 AS w, 2e22 AS x, 1e100 AS y;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE
--> 9.007199254740992E15 | 1.23456789012345677E18 | 1.0E22 | 2.0E22 | 1.0E100
SELECT 1e308 * 10 AS u, 0.001e0 AS v, 100e0 AS w, CAST(1e-7 AS DECIMAL(10, 8)) AS x;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DECIMAL(10, 8)
--> Infinity | 0.001 | 100.0 | 0.00000010
SELECT CAST(1.005e0 AS DECIMAL(4, 2)) AS u, CAST(2.5 AS DECIMAL(2, 0)) AS v, CAST(0.5e0 AS STRING) AS w;
--> u DECIMAL(4, 2) | v DECIMAL(2, 0) | w STRING
--> 1.01 | 3 | 0.5
SELECT CAST(100 AS DOUBLE) AS u, CAST(CAST(100 AS DOUBLE) AS STRING) AS v, CAST(CAST(1.5 AS FLOAT) AS STRING) AS w;
--> u DOUBLE | v STRING | w STRING
--> 100.0 | 100.0 | 1.5
SELECT CAST(1.5e-7 AS STRING) AS u, CAST(CAST(1 AS DECIMAL(5, 2)) AS STRING) AS v, CAST(-1.9e0 AS BIGINT) AS w;
--> u STRING | v STRING | w BIGINT
--> 1.5E-7 | 1.00 | -1
SELECT CAST(127 AS TINYINT) + CAST(1 AS TINYINT) AS u, CAST(32767 AS SMALLINT) + 1 AS v, CAST(128 AS TINYINT) AS w;
--> u TINYINT | v INT | w TINYINT
--> -128 | 32768 | -128
SELECT -(1.5) AS u, CAST('NaN' AS DOUBLE) <> CAST('NaN' AS DOUBLE) AS v;
--> u DECIMAL(2, 1) | v BOOLEAN
--> -1.5 | FALSE
SELECT CAST('NaN' AS DOUBLE) > CAST('Infinity' AS DOUBLE) AS u, CAST('-Infinity' AS DOUBLE) AS v, 0.1 + 0.2 = 0.3 AS w;
--> u BOOLEAN | v DOUBLE | w BOOLEAN
--> FALSE | -Infinity | TRUE
SELECT CAST(NULL AS INT) / 0 AS u, 10 / 3 * 3 AS v, 1 / 3.0 * 3 AS w, 100.0 / 7 AS x, 1.5 - 1.5 AS y;
--> u INT | v INT | w DECIMAL(28, 6) | x DECIMAL(15, 12) | y DECIMAL(3, 1)
--> NULL | 9 | 0.999999 | 14.285714285714 | 0.0
SELECT 3000000000 * 2 AS u, 3000000000 / 7 AS v, 99999999999999999.9 * 99999999999999999.9 AS w;
--> u BIGINT | v BIGINT | w DECIMAL(37, 2)
--> 6000000000 | 428571428 | 9999999999999999980000000000000000.01

-- Refusals and failures
SELECT 1e0 / 0;
--! 1:8 Division by zero
SELECT 0e0 / 0;
--! 1:8 Division by zero
SELECT 1e0 % 0;
--! 1:8 Flink does not accept the remainder of a FLOAT or DOUBLE
SELECT 7.5e0 % 2;
--! 1:8 Flink does not accept the remainder of a FLOAT or DOUBLE
SELECT MOD(7e0, 2);
--! 1:8 Flink does not accept the remainder of a FLOAT or DOUBLE
SELECT i / 0 FROM numbers;
--! 1:8 Division by zero
SELECT 1e400;
--! 1:8 '1e400' is out of range for DOUBLE
SELECT 9223372036854775808;
--! 1:8 Flink does not accept a number of this many digits
SELECT -9223372036854775809;
--! 1:9 Flink does not accept a number of this many digits
SELECT 0.12345678901234567890123;
--! 1:8 Flink does not accept a number of this many digits
SELECT 1234567890123456789.1;
--! 1:8 Flink does not accept a number of this many digits
SELECT 1.0000000000000000000000;
--! 1:8 Flink does not accept a number of this many digits
SELECT 10L;
--! 1:8 Flink does not accept a number with a suffix
SELECT 1.5F;
--! 1:8 Flink does not accept a number with a suffix
SELECT x'a';
--! 1:8 Flink does not accept half a byte
SELECT 1 + '2';
--! 1:8 Cannot apply + to INT and CHAR(1)
SELECT '1' + '2';
--! 1:8 Cannot apply + to CHAR(1)
SELECT '1.5' * 2.0;
--! 1:8 Cannot apply * to CHAR(3) and DECIMAL(2, 1)
SELECT '6' / 4;
--! 1:8 Cannot apply / to CHAR(1) and INT
SELECT '6' / '4';
--! 1:8 Cannot apply / to CHAR(1)
SELECT -'1';
--! 1:8 Cannot apply - to CHAR(1)
SELECT 7 DIV 2;
--! 1:8 Flink does not accept DIV
SELECT 7.5 DIV 2;
--! 1:8 Flink does not accept DIV
SELECT 7 DIV 0;
--! 1:8 Flink does not accept DIV
SELECT 6 & 3;
--! 1:8 Flink does not accept &
SELECT 6 | 3;
--! 1:8 Flink does not accept |
SELECT 6 ^ 3;
--! 1:8 Flink does not accept ^
SELECT ~6;
--! 1:8 Flink does not accept ~
SELECT 1 || 2;
--! 1:8 Operand 1 of || must be text, not INT
SELECT x'61' || x'62';
--! 1:8 Operand 1 of || must be text, not BINARY(1)
SELECT 'a' || x'62';
--! 1:8 Operand 2 of || must be text, not BINARY(1)
SELECT '1'::INT;
--! 1:8 Flink does not accept ::
SELECT 1e0 / (1 - 1);
--! 1:8 Division by zero
SELECT MOD(5, 0);
--! 1:8 Division by zero
