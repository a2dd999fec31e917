-- options: {"dialect":"spark","strict":true}
-- Rounding and mathematical functions.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW numbers AS
SELECT CAST(i AS TINYINT) AS t, i, CAST(i AS BIGINT) AS b,
  CAST(d AS DECIMAL(5, 2)) AS d, CAST(d AS DOUBLE) AS f, CAST(d AS FLOAT) AS r
FROM (VALUES (7, 2.55), (-125, -0.5), (CAST(NULL AS INT), CAST(NULL AS DECIMAL(5, 2)))) AS v(i, d);

SELECT ABS(t) AS u, ABS(i) AS v, ABS(b) AS w, ABS(d) AS x, ABS(f) AS y, ABS(r) AS z FROM numbers;
--> u TINYINT | v INT | w BIGINT | x DECIMAL(5, 2) | y DOUBLE | z FLOAT
--> 7 | 7 | 7 | 2.55 | 2.55 | 2.55
--> 125 | 125 | 125 | 0.50 | 0.5 | 0.5
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT SIGN(t) AS u, SIGN(i) AS v, SIGN(b) AS w, SIGN(d) AS x, SIGN(f) AS y, SIGN(r) AS z FROM numbers;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> 1.0 | 1.0 | 1.0 | 1.0 | 1.0 | 1.0
--> -1.0 | -1.0 | -1.0 | -1.0 | -1.0 | -1.0
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT CEIL(t) AS u, CEIL(i) AS v, CEIL(b) AS w, CEIL(d) AS x, CEIL(f) AS y, CEIL(r) AS z FROM numbers;
--> u BIGINT | v BIGINT | w BIGINT | x DECIMAL(4, 0) | y BIGINT | z BIGINT
--> 7 | 7 | 7 | 3 | 3 | 3
--> -125 | -125 | -125 | 0 | 0 | 0
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT FLOOR(t) AS u, FLOOR(i) AS v, FLOOR(b) AS w, FLOOR(d) AS x, FLOOR(f) AS y, FLOOR(r) AS z FROM numbers;
--> u BIGINT | v BIGINT | w BIGINT | x DECIMAL(4, 0) | y BIGINT | z BIGINT
--> 7 | 7 | 7 | 2 | 2 | 2
--> -125 | -125 | -125 | -1 | -1 | -1
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT ROUND(t) AS u, ROUND(i) AS v, ROUND(b) AS w, ROUND(d) AS x, ROUND(f) AS y, ROUND(r) AS z FROM numbers;
--> u TINYINT | v INT | w BIGINT | x DECIMAL(4, 0) | y DOUBLE | z FLOAT
--> 7 | 7 | 7 | 3 | 3.0 | 3.0
--> -125 | -125 | -125 | -1 | -1.0 | -1.0
--> NULL | NULL | NULL | NULL | NULL | NULL
SELECT ROUND(i, -1) AS u, ROUND(d, 1) AS v, ROUND(d, -1) AS w, ROUND(d, 4) AS x, ROUND(f, 1) AS y FROM numbers;
--> u INT | v DECIMAL(5, 1) | w DECIMAL(4, 0) | x DECIMAL(6, 2) | y DOUBLE
--> 10 | 2.6 | 0 | 2.55 | 2.6
--> -130 | -0.5 | 0 | -0.50 | -0.5
--> NULL | NULL | NULL | NULL | NULL
SELECT ROUND(r, 1) AS u, BROUND(i, -1) AS v, BROUND(d, 1) AS w, BROUND(d, -1) AS x, BROUND(d, 4) AS y FROM numbers;
--> u FLOAT | v INT | w DECIMAL(5, 1) | x DECIMAL(4, 0) | y DECIMAL(6, 2)
--> 2.5 | 10 | 2.6 | 0 | 2.55
--> -0.5 | -120 | -0.5 | 0 | -0.50
--> NULL | NULL | NULL | NULL | NULL
SELECT BROUND(f, 1) AS u, BROUND(r, 1) AS v, CEIL(i, -1) AS w, CEIL(d, 1) AS x, CEIL(d, -1) AS y FROM numbers;
--> u DOUBLE | v FLOAT | w DECIMAL(11, 0) | x DECIMAL(5, 1) | y DECIMAL(4, 0)
--> 2.6 | 2.5 | 10 | 2.6 | 10
--> -0.5 | -0.5 | -120 | -0.5 | 0
--> NULL | NULL | NULL | NULL | NULL
SELECT CEIL(d, 4) AS u, CEIL(f, 1) AS v, CEIL(r, 1) AS w, FLOOR(i, -1) AS x, FLOOR(d, 1) AS y FROM numbers;
--> u DECIMAL(6, 2) | v DECIMAL(17, 1) | w DECIMAL(9, 1) | x DECIMAL(11, 0) | y DECIMAL(5, 1)
--> 2.55 | 2.6 | 2.6 | 0 | 2.5
--> -0.50 | -0.5 | -0.5 | -130 | -0.5
--> NULL | NULL | NULL | NULL | NULL
SELECT FLOOR(d, -1) AS u, FLOOR(d, 4) AS v, FLOOR(f, 1) AS w, FLOOR(r, 1) AS x, SQRT(d) AS y FROM numbers;
--> u DECIMAL(4, 0) | v DECIMAL(6, 2) | w DECIMAL(17, 1) | x DECIMAL(9, 1) | y DOUBLE
--> 0 | 2.55 | 2.5 | 2.5 | 1.5968719422671311
--> -10 | -0.50 | -0.5 | -0.5 | NaN
--> NULL | NULL | NULL | NULL | NULL
SELECT SQRT(0) AS u;
--> u DOUBLE
--> 0.0
SELECT LN(d) AS u FROM numbers;
--> u DOUBLE
--> 0.9360933591703346
--> NULL
--> NULL
SELECT LN(0) AS u;
--> u DOUBLE
--> NULL
SELECT LOG(d) AS u FROM numbers;
--> u DOUBLE
--> 0.9360933591703346
--> NULL
--> NULL
SELECT LOG(0) AS u;
--> u DOUBLE
--> NULL
SELECT LOG10(d) AS u FROM numbers;
--> u DOUBLE
--> 0.4065401804339551
--> NULL
--> NULL
SELECT LOG10(0) AS u;
--> u DOUBLE
--> NULL
SELECT LOG2(d) AS u FROM numbers;
--> u DOUBLE
--> 1.350497247084133
--> NULL
--> NULL
SELECT LOG2(0) AS u;
--> u DOUBLE
--> NULL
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
SELECT RADIANS(0) AS u;
--> u DOUBLE
--> 0.0
SELECT CBRT(d) AS u FROM numbers;
--> u DOUBLE
--> 1.3661972080472342
--> -0.7937005259840998
--> NULL
SELECT CBRT(0) AS u;
--> u DOUBLE
--> 0.0
SELECT EXPM1(d) AS u FROM numbers;
--> u DOUBLE
--> 11.80710378266303
--> -0.3934693402873666
--> NULL
SELECT EXPM1(0) AS u;
--> u DOUBLE
--> 0.0
SELECT LOG1P(d) AS u FROM numbers;
--> u DOUBLE
--> 1.2669476034873244
--> -0.6931471805599453
--> NULL
SELECT LOG1P(0) AS u;
--> u DOUBLE
--> 0.0
SELECT RINT(d) AS u FROM numbers;
--> u DOUBLE
--> 3.0
--> -0.0
--> NULL
SELECT RINT(0) AS u;
--> u DOUBLE
--> 0.0
SELECT SIGNUM(d) AS u FROM numbers;
--> u DOUBLE
--> 1.0
--> -1.0
--> NULL
SELECT SIGNUM(0) AS u;
--> u DOUBLE
--> 0.0
SELECT ASINH(d) AS u FROM numbers;
--> u DOUBLE
--> 1.6656422729134834
--> -0.48121182505960347
--> NULL
SELECT ASINH(0) AS u;
--> u DOUBLE
--> 0.0
SELECT SEC(d) AS u FROM numbers;
--> u DOUBLE
--> -1.2047415709356846
--> 1.139493927324549
--> NULL
SELECT SEC(0) AS u;
--> u DOUBLE
--> 1.0
SELECT CSC(d) AS u FROM numbers;
--> u DOUBLE
--> 1.7931310684083288
--> -2.085829642933488
--> NULL
SELECT CSC(0) AS u, ROUND(2.5) AS v, ROUND(2.5e0) AS w, ROUND(9.99, 1) AS x, ROUND(0.5) AS y, ROUND(1234.5, -2) AS z;
--> u DOUBLE | v DECIMAL(2, 0) | w DOUBLE | x DECIMAL(3, 1) | y DECIMAL(1, 0) | z DECIMAL(5, 0)
--> Infinity | 3 | 3.0 | 10.0 | 1 | 1200
SELECT ROUND(1.5, -3) AS u, ROUND('1.5') AS v, ROUND(1.005e0, 2) AS w, ROUND(-0.4e0) AS x;
--> u DECIMAL(4, 0) | v DOUBLE | w DOUBLE | x DOUBLE
--> 0 | 2.0 | 1.01 | 0.0
SELECT ROUND(1.5, CAST(NULL AS INT)) AS u, CEIL(9.9) AS v, FLOOR(0.001) AS w, CEIL(-0.5e0) AS x, CEIL('1.5') AS y;
--> u DECIMAL(2, 0) | v DECIMAL(2, 0) | w DECIMAL(1, 0) | x BIGINT | y BIGINT
--> NULL | 10 | 0 | 0 | 2
SELECT ABS('-1') AS u, SIGN(-2.50) AS v, SIGN(0.001) AS w, SIGN(-3) AS x, POW(2, 3) AS y, POWER(2, 0.5) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> 1.0 | -1.0 | 1.0 | -1.0 | 8.0 | 1.4142135623730951
SELECT POWER(-8, 0.5) AS u, POWER(0, -1) AS v, POWER(1.1, 10) AS w, POWER(10, -5) AS x, EXP(1) AS y, LN(10) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> NaN | Infinity | 2.5937424601000023 | 9.999999999999999E-6 | 2.7182818284590455 | 2.302585092994046
SELECT LOG(2, 8) AS u, LOG(10, 1000) AS v, LOG(1, 2) AS w, LOG(0, 2) AS x, LOG2(8) AS y, LOG2(10) AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> 3.0 | 2.9999999999999996 | Infinity | NULL | 3.0 | 3.3219280948873626
SELECT LOG10(1000) AS u, SQRT(2) AS v, SQRT('4') AS w, ATAN2(1, 2) AS x, HYPOT(3, 4) AS y, PI() AS z;
--> u DOUBLE | v DOUBLE | w DOUBLE | x DOUBLE | y DOUBLE | z DOUBLE
--> 3.0 | 1.4142135623730951 | 2.0 | 0.4636476090008061 | 5.0 | 3.141592653589793
SELECT E() AS u, PMOD(-7, 3) AS v, PMOD(-7.5, 2) AS w, PMOD(7, -3) AS x, FACTORIAL(5) AS y, FACTORIAL(21) AS z;
--> u DOUBLE | v INT | w DECIMAL(2, 1) | x INT | y BIGINT | z BIGINT
--> 2.718281828459045 | 2 | 0.5 | 1 | 120 | NULL
SELECT NEGATIVE(1) AS u, POSITIVE(1) AS v, BIN(5) AS w, BIN(-1) AS x, HEX(255) AS y, HEX(-1) AS z;
--> u INT | v INT | w STRING | x STRING | y STRING | z STRING
--> -1 | 1 | 101 | 1111111111111111111111111111111111111111111111111111111111111111 | FF | FFFFFFFFFFFFFFFF
SELECT HEX('é') AS u, HEX(x'ab') AS v, HEX(1.5) AS w, UNHEX('4a') AS x, UNHEX('A4a') AS y, UNHEX('zz') AS z;
--> u STRING | v STRING | w STRING | x BINARY | y BINARY | z BINARY
--> C3A9 | AB | 1 | J | '\nJ' | NULL
SELECT CONV('ff', 16, 10) AS u, SHIFTLEFT(1, 33) AS v, SHIFTRIGHT(-8, 1) AS w, SHIFTRIGHTUNSIGNED(-8, 1) AS x;
--> u STRING | v INT | w INT | x INT
--> 255 | 2 | -4 | 2147483644
SELECT BIT_COUNT(-1) AS u, RAND() < 1 AS v, RAND(1) AS w, RANDOM() < 1 AS x, CHAR_LENGTH(UUID()) AS y;
--> u INT | v BOOLEAN | w DOUBLE | x BOOLEAN | y INT
--> 64 | true | 0.6363787615254752 | true | 36
SELECT WIDTH_BUCKET(5, 0, 10, 5) AS u;
--> u BIGINT
--> 3

-- Refusals and failures
SELECT TRUNCATE(t) FROM numbers;
--! 1:8 Spark does not accept TRUNCATE
SELECT TRUNCATE(i) FROM numbers;
--! 1:8 Spark does not accept TRUNCATE
SELECT ROUND(d, i) FROM numbers;
--! 1:8 Spark does not accept a column as this argument
SELECT BROUND(d, i) FROM numbers;
--! 1:8 Spark does not accept a column as this argument
SELECT CEIL(d, i) FROM numbers;
--! 1:8 Spark does not accept a column as this argument
SELECT FLOOR(d, i) FROM numbers;
--! 1:8 Spark does not accept a column as this argument
SELECT ROUND(2147483647, -1);
--! 1:8 Overflow: the result does not fit INT
SELECT PI;
--! 1:8 Unknown column 'PI'
