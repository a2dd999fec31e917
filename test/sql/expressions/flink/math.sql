-- options: {"dialect":"flink","strict":true}
-- Rounding and mathematical functions.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT ABS(t) AS u, ABS(i) AS v, ABS(b) AS w, ABS(d) AS x, ABS(f) AS y, ABS(r) AS z FROM numbers;
--> u TINYINT | v INT | w BIGINT | x DECIMAL(5, 2) | y DOUBLE | z FLOAT
--> 7 | 7 | 7 | 2.55 | 2.55 | 2.55
--> 125 | 125 | 125 | 0.50 | 0.5 | 0.5
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT SIGN(i) AS u, SIGN(b) AS v, SIGN(d) AS w, SIGN(f) AS x, SIGN(r) AS y, CEIL(t) AS z FROM numbers;
--> u INT | v BIGINT | w DECIMAL(5, 2) | x DOUBLE | y FLOAT | z TINYINT
--> 1 | 1 | 1.00 | 1.0 | 1.0 | 7
--> -1 | -1 | -1.00 | -1.0 | -1.0 | -125
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT CEIL(i) AS u, CEIL(b) AS v, CEIL(d) AS w, CEIL(f) AS x, CEIL(r) AS y, FLOOR(t) AS z FROM numbers;
--> u INT | v BIGINT | w DECIMAL(5, 0) | x DOUBLE | y FLOAT | z TINYINT
--> 7 | 7 | 3 | 3.0 | 3.0 | 7
--> -125 | -125 | 0 | -0.0 | -0.0 | -125
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT FLOOR(i) AS u, FLOOR(b) AS v, FLOOR(d) AS w, FLOOR(f) AS x, FLOOR(r) AS y, ROUND(t) AS z FROM numbers;
--> u INT | v BIGINT | w DECIMAL(5, 0) | x DOUBLE | y FLOAT | z TINYINT
--> 7 | 7 | 2 | 2.0 | 2.0 | 7
--> -125 | -125 | -1 | -1.0 | -1.0 | -125
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT ROUND(i) AS u, ROUND(b) AS v, ROUND(d) AS w, ROUND(f) AS x, ROUND(r) AS y, TRUNCATE(i) AS z FROM numbers;
--> u INT | v BIGINT | w DECIMAL(4, 0) | x DOUBLE | y FLOAT | z INT
--> 7 | 7 | 3 | 3.0 | 3.0 | 7
--> -125 | -125 | -1 | -1.0 | -1.0 | -125
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT TRUNCATE(b) AS u, TRUNCATE(d) AS v, TRUNCATE(f) AS w, TRUNCATE(r) AS x, ROUND(i, -1) AS y FROM numbers;
--> u BIGINT | v DECIMAL(4, 0) | w DOUBLE | x FLOAT | y INT
--> 7 | 2 | 2.0 | 2.0 | 10
--> -125 | 0 | 0.0 | 0.0 | -130
--> NULL | NULL | NULL | NULL | NULL
SELECT ROUND(d, 1) AS u, ROUND(d, -1) AS v, ROUND(d, 4) AS w, ROUND(f, 1) AS x, ROUND(r, 1) AS y FROM numbers;
--> u DECIMAL(5, 1) | v DECIMAL(4, 0) | w DECIMAL(5, 2) | x DOUBLE | y FLOAT
--> 2.6 | 0 | 2.55 | 2.6 | 2.5
--> -0.5 | 0 | -0.50 | -0.5 | -0.5
--> NULL | NULL | NULL | NULL | NULL
SELECT ROUND(d, i) AS u, TRUNCATE(i, -1) AS v, TRUNCATE(d, 1) AS w, TRUNCATE(d, -1) AS x FROM numbers;
--> u DECIMAL(5, 2) | v INT | w DECIMAL(5, 1) | x DECIMAL(4, 0)
--> 2.55 | 0 | 2.5 | 0
--> 0.00 | -120 | -0.5 | 0
--> NULL | NULL | NULL | NULL
SELECT TRUNCATE(d, 4) AS u, TRUNCATE(f, 1) AS v, TRUNCATE(r, 1) AS w, TRUNCATE(d, i) AS x, SQRT(d) AS y FROM numbers;
--> u DECIMAL(5, 2) | v DOUBLE | w FLOAT | x DECIMAL(5, 2) | y DOUBLE
--> 2.55 | 2.5 | 2.5 | 2.55 | 1.5968719422671311
--> -0.50 | -0.5 | -0.5 | 0.00 | NaN
--> NULL | NULL | NULL | NULL | NULL
SELECT SQRT(0) AS u, LN(0) AS v, LOG(0) AS w;
--> u DOUBLE | v DOUBLE | w DOUBLE
--> 0.0 | -Infinity | -Infinity
SELECT LOG10(d) AS u FROM numbers;
--> u DOUBLE
--> 0.4065401804339551
--> NaN
--> NULL
SELECT LOG10(0) AS u, LOG2(0) AS v;
--> u DOUBLE | v DOUBLE
--> -Infinity | -Infinity
SELECT EXP(d) AS u FROM numbers;
--> u DOUBLE
--> 12.80710378266303
--> 0.6065306597126334
--> NULL
SELECT EXP(0) AS u;
--> u DOUBLE
--> 1.0
SELECT SIN(d) AS u FROM numbers;
--> u DOUBLE
--> 0.557683717391417
--> -0.479425538604203
--> NULL
SELECT SIN(0) AS u;
--> u DOUBLE
--> 0.0
SELECT COS(d) AS u FROM numbers;
--> u DOUBLE
--> -0.8300535352352221
--> 0.8775825618903728
--> NULL
SELECT COS(0) AS u;
--> u DOUBLE
--> 1.0
SELECT TAN(d) AS u FROM numbers;
--> u DOUBLE
--> -0.671864757775388
--> -0.5463024898437905
--> NULL
SELECT TAN(0) AS u;
--> u DOUBLE
--> 0.0
SELECT COT(d) AS u FROM numbers;
--> u DOUBLE
--> -1.4883947824724442
--> -1.830487721712452
--> NULL
SELECT COT(0) AS u;
--> u DOUBLE
--> Infinity
SELECT ASIN(d) AS u FROM numbers;
--> u DOUBLE
--> NaN
--> -0.5235987755982989
--> NULL
SELECT ASIN(0) AS u;
--> u DOUBLE
--> 0.0
SELECT ACOS(d) AS u FROM numbers;
--> u DOUBLE
--> NaN
--> 2.0943951023931957
--> NULL
SELECT ACOS(0) AS u;
--> u DOUBLE
--> 1.5707963267948966
SELECT ATAN(d) AS u FROM numbers;
--> u DOUBLE
--> 1.197069506829343
--> -0.4636476090008061
--> NULL
SELECT ATAN(0) AS u;
--> u DOUBLE
--> 0.0
SELECT SINH(d) AS u FROM numbers;
--> u DOUBLE
--> 6.364511058330938
--> -0.5210953054937474
--> NULL
SELECT SINH(0) AS u;
--> u DOUBLE
--> 0.0
SELECT COSH(d) AS u FROM numbers;
--> u DOUBLE
--> 6.4425927243320915
--> 1.1276259652063807
--> NULL
SELECT COSH(0) AS u;
--> u DOUBLE
--> 1.0
SELECT TANH(d) AS u FROM numbers;
--> u DOUBLE
--> 0.9878803970168317
--> -0.46211715726000974
--> NULL
SELECT TANH(0) AS u;
--> u DOUBLE
--> 0.0
SELECT DEGREES(d) AS u FROM numbers;
--> u DOUBLE
--> 146.10423775835991
--> -28.64788975654116
--> NULL
SELECT DEGREES(0) AS u;
--> u DOUBLE
--> 0.0
SELECT RADIANS(d) AS u FROM numbers;
--> u DOUBLE
--> 0.0445058959258554
--> -0.008726646259971648
--> NULL
SELECT RADIANS(0) AS u, ROUND(2.5) AS v, ROUND(2.5e0) AS w, ROUND(9.99, 1) AS x, ROUND(0.5) AS y;
--> u DOUBLE | v DECIMAL(2, 0) | w DOUBLE | x DECIMAL(3, 1) | y DECIMAL(2, 0)
--> 0.0 | 3 | 3.0 | 10.0 | 1
SELECT ROUND(1234.5, -2) AS u, ROUND(1.5, -3) AS v, ROUND(2147483647, -1) AS w, ROUND(1.005e0, 2) AS x;
--> u DECIMAL(5, 0) | v DECIMAL(2, 0) | w INT | x DOUBLE
--> 1200 | 0 | -2147483646 | 1.01
SELECT ROUND(-0.4e0) AS u, ROUND(1.5, CAST(NULL AS INT)) AS v, CEIL(9.9) AS w, FLOOR(0.001) AS x, CEIL(-0.5e0) AS y;
--> u DOUBLE | v DECIMAL(2, 1) | w DECIMAL(2, 0) | x DECIMAL(4, 0) | y DOUBLE
--> 0.0 | NULL | 10 | 0 | 0.0
SELECT SIGN(-2.50) AS u, SIGN(0.001) AS v, SIGN(-3) AS w, POWER(2, 0.5) AS x, POWER(-8, 0.5) AS y, POWER(0, -1) AS z;
--> u DECIMAL(3, 2) | v DECIMAL(4, 3) | w INT | x DOUBLE | y DOUBLE | z DOUBLE
--> -1.00 | 1.000 | -1 | 1.4142135623730951 | NaN | Infinity
SELECT POWER(1.1, 10) AS u, POWER(10, -5) AS v, EXP(1) AS w, LN(10) AS x, LOG(2, 8) AS y, LOG(10, 1000) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> 2.5937424601000023 | 1.0E-5 | 2.718281828459045 | 2.302585092994046 | 3.0 | 2.9999999999999996
SELECT LOG(1, 2) AS u, LOG(0, 2) AS v, LOG2(8) AS w, LOG2(10) AS x, LOG10(1000) AS y, SQRT(2) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> Infinity | 0.0 | 3.0 | 3.3219280948873626 | 3.0 | 1.4142135623730951
SELECT ATAN2(1, 2) AS u, PI() AS v, PI AS w, E() AS x, BIN(5) AS y, BIN(-1) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y STRING | z STRING
--> 0.4636476090008061 | 3.141592653589793 | 3.141592653589793 | 2.718281828459045 | 101 | 1111111111111111111111111111111111111111111111111111111111111111
SELECT HEX(255) AS u, HEX(-1) AS v, HEX('é') AS w, UNHEX('4a') AS x, UNHEX('A4a') AS y, UNHEX('zz') AS z;
--> u STRING | v STRING | w STRING | x BYTES | y BYTES | z BYTES
--> FF | FFFFFFFFFFFFFFFF | C3A9 | x'4a' | x'004a' | NULL
SELECT RAND() < 1 AS u, RAND(1) AS v, RAND_INTEGER(1) AS w, CHAR_LENGTH(UUID()) AS x;
--> u BOOLEAN | v DOUBLE | w INT | x INT
--> TRUE | 0.7308781907032909 | 0 | 36

-- Refusals and failures
SELECT BROUND(i, -1) FROM numbers;
--! 1:8 Flink does not accept BROUND
SELECT BROUND(d, 1) FROM numbers;
--! 1:8 Flink does not accept BROUND
SELECT CEIL(i, -1) FROM numbers;
--! 1:8 CEIL cannot take 2 arguments
SELECT CEIL(d, 1) FROM numbers;
--! 1:8 CEIL cannot take 2 arguments
SELECT ROUND('1.5');
--! 1:8 Argument 1 of ROUND must be a number, not CHAR(3)
SELECT CEIL('1.5');
--! 1:8 Argument 1 of CEIL must be a number, not CHAR(3)
SELECT ABS('-1');
--! 1:8 Argument 1 of ABS must be a number, not CHAR(2)
SELECT SQRT('4');
--! 1:8 Argument 1 of SQRT must be a number, not CHAR(1)
SELECT HEX(x'ab');
--! 1:8 Argument 1 of HEX must be text, not BINARY(1)
SELECT HEX(1.5);
--! 1:8 Argument 1 of HEX must be text, not DECIMAL(2, 1)
