-- options: {"dialect":"flink","strict":true}
-- Flink 2.3 confirmed the types, rows and refusals.

SELECT * FROM VALUES (1, 'a'), (2, 'b') AS t(n, s);
--! 1:15 Flink does not accept VALUES in FROM without brackets
VALUES (1, 'a'), (2.5, 'bcd');
--> EXPR$0 DECIMAL(11, 1) | EXPR$1 VARCHAR(3)
--> 1.0 | a
--> 2.5 | bcd
VALUES (1, 2), (3);
--! 1:16 This row has 1 value, but the first has 2
VALUES (1), ('a');
--! 1:14 Column 1 of VALUES is CHAR(1) here, but INT in the rows before
VALUES 1, 2, 3;
--> EXPR$0 INT
--> 1
--> 2
--> 3
SELECT TRUE AS x UNION SELECT 1;
--! 1:24 Column 1 ('x') of UNION is BOOLEAN on the left and INT on the right, which have no common type
SELECT * WHERE 1 = 1;
--! 1:16 Flink does not accept WHERE, GROUP BY or HAVING without FROM
SELECT NULL AS x;
--! 1:8 Flink does not accept a NULL with no type
SELECT 1, 'a', 2.5;
--> EXPR$0 INT | EXPR$1 CHAR(1) | EXPR$2 DECIMAL(2, 1)
--> 1 | a | 2.5
SELECT -0.0 AS x;
--> x DECIMAL(2, 1)
--> 0.0
SELECT -2147483648 AS x;
--> x INT
--> -2147483648
SELECT 9223372036854775808 AS x;
--! 1:8 Flink does not accept a number of this many digits
SELECT 1. AS x;
--> x INT
--> 1
SELECT 100.00 AS x;
--> x DECIMAL(5, 2)
--> 100.00
SELECT 1e3 AS x;
--> x DOUBLE
--> 1000.0
SELECT 1e-4 AS x;
--> x DOUBLE
--> 1.0E-4
SELECT 10L AS x;
--! 1:8 Flink does not accept a number with a suffix
SELECT x'1F' AS x;
--> x BINARY(1)
--> x'1f'
SELECT '' AS x;
--> x CHAR(0)
--> ''
SELECT 'a\nb' AS x;
--> x CHAR(4)
--> a\nb
SELECT 'a' 'b' AS x;
--! 1:8 Flink does not accept two strings side by side on one line
SELECT TIME '13:05:09' AS x;
--> x TIME(0)
--> 13:05:09
SELECT TIMESTAMP '2024-02-29 13:05:09' AS x;
--> x TIMESTAMP(0)
--> 2024-02-29 13:05:09
SELECT TIMESTAMP '2024-02-29 13:05:09.123456' AS x;
--> x TIMESTAMP(6)
--> 2024-02-29 13:05:09.123456
SELECT DATE '2024-13-01' AS x;
--! 1:8 '2024-13-01' is not a valid DATE
SELECT -7 % 3 AS x;
--> x INT
--> -1
SELECT 7 DIV 2 AS x;
--! 1:8 Flink does not accept DIV
SELECT 7 / 2.0 AS x;
--> x DECIMAL(17, 6)
--> 3.500000
SELECT 10.00 / 4 AS x;
--> x DECIMAL(15, 13)
--> 2.5000000000000
SELECT 1e0 / 0 AS x;
--! 1:8 Division by zero
SELECT 1.0 / 0 AS x;
--! 1:8 Division by zero
SELECT 0.1 + 0.2 AS x;
--> x DECIMAL(3, 1)
--> 0.3
SELECT 100000 * 100000 AS x;
--> x INT
--> 1410065408
SELECT '1' + 1 AS x;
--! 1:8 Cannot apply + to CHAR(1) and INT
SELECT 1 + NULL AS x;
--! 1:8 Flink does not accept a NULL with no type
SELECT CAST(300 AS TINYINT) AS x;
--> x TINYINT
--> 44
SELECT CAST(3000000000 AS INT) AS x;
--> x INT
--> -1294967296
SELECT CAST('3000000000' AS INT) AS x;
--! 1:8 Cannot cast '3000000000' to INT
SELECT CAST(1.5 AS DECIMAL) AS x;
--> x DECIMAL(10, 0)
--> 2
SELECT CAST(7 AS DECIMAL(5, 2)) AS x;
--> x DECIMAL(5, 2)
--> 7.00
SELECT CAST(7 AS DOUBLE) AS x;
--> x DOUBLE
--> 7.0
SELECT CAST('1e3' AS DOUBLE) AS x;
--> x DOUBLE
--> 1000.0
SELECT CAST('abc' AS DOUBLE) AS x;
--! 1:8 Cannot cast 'abc' to DOUBLE
SELECT CAST(TRUE AS INT) AS x;
--> x INT
--> 1
SELECT CAST('true' AS BOOLEAN) AS x;
--> x BOOLEAN
--> TRUE
SELECT CAST(12 AS VARCHAR) AS x;
--> x STRING
--> 12
SELECT CAST(12 AS INTEGER) AS x;
--> x INT
--> 12
SELECT CAST(1 AS TEXT) AS x;
--! 1:18 Unknown type 'TEXT'
SELECT CAST('2024-2-9' AS DATE) AS x;
--> x DATE
--> 2024-02-09
SELECT CAST('2024-02-29 13:05:09' AS DATE) AS x;
--> x DATE
--> 2024-02-29
SELECT CAST('2024-02-29T13:05:09' AS TIMESTAMP) AS x;
--! 1:8 Cannot cast '2024-02-29T13:05:09' to TIMESTAMP(6)
SELECT CAST(DATE '2024-02-29' AS TIMESTAMP) AS x;
--> x TIMESTAMP(6)
--> 2024-02-29 00:00:00.000000
SELECT CAST(TIMESTAMP '2024-02-29 13:05:09.120' AS STRING) AS x;
--> x STRING
--> 2024-02-29 13:05:09.120
SELECT CAST('ab' AS BINARY) AS x;
--> x BINARY(1)
--> x'61'
SELECT TRY_CAST(300 AS TINYINT) AS x;
--> x TINYINT
--> 44
SELECT '12'::INT AS x;
--! 1:8 Flink does not accept ::
SELECT TRUE AND NULL AS x;
--! 1:17 Flink does not accept a NULL with no type
SELECT TRUE > FALSE AS x;
--> x BOOLEAN
--> TRUE
SELECT 1 IS TRUE AS x;
--! 1:8 IS TRUE needs a BOOLEAN, not INT
SELECT 1 = TRUE AS x;
--! 1:8 Cannot compare INT with BOOLEAN
SELECT 3 NOT IN (1, CAST(NULL AS INT)) AS x;
--> x BOOLEAN
--> NULL
SELECT 'b' BETWEEN 'a' AND 'c' AS x;
--> x BOOLEAN
--> TRUE
SELECT 'a' = 'a ' AS x;
--> x BOOLEAN
--> FALSE
SELECT DATE '2024-02-29' < TIMESTAMP '2024-02-29 00:00:01' AS x;
--! 1:8 Cannot compare DATE with TIMESTAMP(0)
SELECT 'a_c' LIKE 'a\_c' AS x;
--> x BOOLEAN
--> FALSE
SELECT 'ABC' ILIKE 'a%' AS x;
--! 1:8 Flink does not accept ILIKE
SELECT 'abc' RLIKE 'b+' AS x;
--! 1:8 Flink does not accept RLIKE
SELECT 'abc' SIMILAR TO 'a(b|c)+' AS x;
--> x BOOLEAN
--> TRUE
SELECT CASE WHEN FALSE THEN 1 END AS x;
--> x INT
--> NULL
SELECT CASE WHEN TRUE THEN 1 ELSE 'a' END AS x;
--! 1:8 The results of CASE have no type in common: INT and CHAR(1)
SELECT CASE WHEN TRUE THEN NULL ELSE 2 END AS x;
--> x INT
--> NULL
SELECT COALESCE(NULL, 'a') AS x;
--> x CHAR(1)
--> a
SELECT NULLIF(1, 2) AS x;
--> x INT
--> 1
SELECT NULLIF('a', '') AS x;
--> x CHAR(1)
--> a
SELECT NVL(CAST(NULL AS INT), 5) AS x;
--! 1:8 Flink does not accept NVL
SELECT IF(TRUE, 1, 2.5) AS x;
--> x DECIMAL(11, 1)
--> 1.0
SELECT LEAST(3, 1.5, 2) AS x;
--> x DECIMAL(11, 1)
--> 1.5
SELECT LEAST('b', 'ab') AS x;
--> x VARCHAR(2)
--> ab
SELECT SIGN(-3.5) AS x;
--> x DECIMAL(2, 1)
--> -1.0
SELECT CEIL(5) AS x;
--> x INT
--> 5
SELECT FLOOR(-0.5e0) AS x;
--> x DOUBLE
--> -1.0
SELECT ROUND(2.5e0) AS x;
--> x DOUBLE
--> 3.0
SELECT ROUND(9.995, 2) AS x;
--> x DECIMAL(4, 2)
--> 10.00
SELECT ROUND(1.5, 3) AS x;
--> x DECIMAL(2, 1)
--> 1.5
SELECT TRUNCATE(1.789, 1) AS x;
--> x DECIMAL(3, 1)
--> 1.7
SELECT POWER(2, -1) AS x;
--> x DOUBLE
--> 0.5
SELECT POW(2, 3) AS x;
--! 1:8 Flink does not accept POW
SELECT SQRT(-1) AS x;
--> x DOUBLE
--> NaN
SELECT LN(0) AS x;
--> x DOUBLE
--> -Infinity
SELECT LOG10(1000) AS x;
--> x DOUBLE
--> 3.0
SELECT LOG(2, 8) AS x;
--> x DOUBLE
--> 3.0
SELECT LOG2(8) AS x;
--> x DOUBLE
--> 3.0
SELECT PI() AS x;
--> x DOUBLE
--> 3.141592653589793
SELECT MOD(-7, 3) AS x;
--> x INT
--> -1
SELECT UPPER('éa') AS x;
--> x CHAR(2)
--> ÉA
SELECT INITCAP('hello wORLD') AS x;
--> x CHAR(11)
--> Hello World
SELECT LENGTH('abc') AS x;
--! 1:8 Flink does not accept LENGTH
SELECT TRIM(BOTH 'x' FROM 'xxaxx') AS x;
--> x VARCHAR(5)
--> a
SELECT TRIM(TRAILING FROM ' a  ') AS x;
--> x VARCHAR(4)
--> ' a'
SELECT SUBSTRING('walnut', -3) AS x;
--> x VARCHAR(6)
--> nut
SELECT SUBSTRING('walnut', 10) AS x;
--> x VARCHAR(6)
--> ''
SELECT SUBSTRING('walnut', 2, -1) AS x;
--> x VARCHAR(6)
--> NULL
SELECT LEFT('walnut', 0) AS x;
--> x VARCHAR(6)
--> ''
SELECT RIGHT('walnut', 10) AS x;
--> x VARCHAR(6)
--> walnut
SELECT CONCAT('a', 1) AS x;
--! 1:8 Argument 2 of CONCAT must be text, not INT
SELECT CONCAT('a', 'b', 'c') AS x;
--> x STRING
--> abc
SELECT LOCATE('a', 'banana', 3) AS x;
--> x INT
--> 4
SELECT LPAD('7', 3, '0') AS x;
--> x STRING
--> 007
SELECT REPLACE('banana', 'an', '') AS x;
--> x STRING
--> ba
SELECT OVERLAY('walnut' PLACING 'X' FROM 2 FOR 3) AS x;
--> x VARCHAR(7)
--> wXut
SELECT ASCII('A') AS x;
--> x INT
--> 65
SELECT SPLIT_INDEX('a,b,c', ',', 1) AS x;
--> x STRING
--> b
SELECT SPLIT_PART('a,b,c', ',', 2) AS x;
--! 1:8 Flink does not accept SPLIT_PART
SELECT TRANSLATE('abc', 'ab', 'x') AS x;
--> x STRING
--> xc
SELECT STARTSWITH('walnut', 'wal') AS x;
--> x BOOLEAN
--> TRUE
SELECT MD5('a') AS x;
--> x CHAR(32)
--> 0cc175b9c0f1b6a831c399e269772661
SELECT HEX(255) AS x;
--> x STRING
--> FF
SELECT REGEXP_EXTRACT('abc', '([0-9]+)', 1) AS x;
--> x STRING
--> NULL
SELECT REGEXP_REPLACE('ab', '(a)(b)', '$2$1') AS x;
--> x STRING
--> $2$1
SELECT REGEXP('abc', '^a') AS x;
--> x BOOLEAN
--> TRUE
SELECT UPPER(1) AS x;
--! 1:8 Argument 1 of UPPER must be text, not INT
SELECT ABS('a') AS x;
--! 1:8 Argument 1 of ABS must be a number, not CHAR(1)
SELECT EXTRACT(DOW FROM DATE '2024-02-29') AS x;
--> x BIGINT
--> 5
SELECT EXTRACT(SECOND FROM TIMESTAMP '2024-02-29 13:05:09.120') AS x;
--> x BIGINT
--> 9
SELECT EXTRACT(WEEK FROM DATE '2024-12-30') AS x;
--> x BIGINT
--> 1
SELECT DAYOFYEAR(DATE '2024-12-31') AS x;
--> x BIGINT
--> 366
SELECT DAY(DATE '2024-02-29') AS x;
--! 1:8 Flink does not accept DAY
SELECT MINUTE(TIMESTAMP '2024-02-29 13:05:09') AS x;
--> x BIGINT
--> 5
SELECT YEAR('2024-02-29') AS x;
--! 1:8 Argument 1 of YEAR must be a date or a time, not CHAR(10)
SELECT DATE '2024-02-29' + INTERVAL '1' YEAR AS x;
--> x DATE
--> 2025-02-28
SELECT DATE '2024-02-29' + INTERVAL '2' HOUR AS x;
--> x DATE
--> 2024-02-29
SELECT DATE '2024-02-29' + INTERVAL 1 DAY AS x;
--> x DATE
--> 2024-03-01
SELECT DATE '2024-02-29' + 1 AS x;
--! 1:8 Flink does not accept a DATE plus or minus a number
SELECT DATE '2024-03-01' - DATE '2024-02-01' AS x;
--! 1:8 Flink does not accept one date or time minus another
SELECT TIMESTAMP '2024-02-29 00:00:00' - INTERVAL '1 02:03:04' DAY TO SECOND AS x;
--> x TIMESTAMP(0)
--> 2024-02-27 21:56:56
SELECT TIMESTAMPDIFF(DAY, DATE '2024-02-01', DATE '2024-03-01') AS x;
--> x INT
--> 29
SELECT TIMESTAMPDIFF(MONTH, TIMESTAMP '2024-01-31 00:00:00', TIMESTAMP '2024-02-29 00:00:00') AS x;
--> x INT
--> 1
SELECT TIMESTAMPADD(DAY, 1, DATE '2024-02-28') AS x;
--> x DATE
--> 2024-02-29
SELECT DATEDIFF(DATE '2024-03-01', DATE '2024-02-01') AS x;
--! 1:8 Flink does not accept DATEDIFF
SELECT DATE_ADD(DATE '2024-02-28', 2) AS x;
--! 1:8 Flink does not accept DATE_ADD
SELECT LAST_DAY(DATE '2024-02-01') AS x;
--! 1:8 Flink does not accept LAST_DAY
SELECT DATE_TRUNC('MONTH', TIMESTAMP '2024-02-29 13:05:09') AS x;
--! 1:8 Flink does not accept DATE_TRUNC
SELECT FLOOR(TIMESTAMP '2024-02-29 13:05:09' TO HOUR) AS x;
--> x TIMESTAMP(0)
--> 2024-02-29 13:00:00
SELECT DATE_FORMAT(DATE '2024-02-29', 'yyyy-MM') AS x;
--! 1:8 Argument 1 of DATE_FORMAT must be a timestamp, not DATE
SELECT DATE_FORMAT(TIMESTAMP '2024-02-29 13:05:09', 'EEE MMM d, h:mm a') AS x;
--> x STRING
--> Thu Feb 29, 1:05 PM
SELECT TO_DATE('29/02/2024', 'dd/MM/yyyy') AS x;
--> x DATE
--> 2024-02-29
SELECT TO_DATE('soon') AS x;
--> x DATE
--> NULL
SELECT TO_TIMESTAMP('2024/02/29 13:05', 'yyyy/MM/dd HH:mm') AS x;
--> x TIMESTAMP(3)
--> 2024-02-29 13:05:00.000
SELECT UNIX_TIMESTAMP('2024-02-29 13:05:09') AS x;
--> x BIGINT
--> 1709211909
SELECT FROM_UNIXTIME(86400) AS x;
--> x STRING
--> 1970-01-02 00:00:00
SELECT 'a' AS s UNION SELECT 'a ';
--> s VARCHAR(2)
--> a
--> 'a '
SELECT 'a' AS s INTERSECT SELECT 'A';
--> s CHAR(1)
SELECT 1.0 AS x INTERSECT SELECT 1.00;
--> x DECIMAL(3, 2)
--> 1.00
SELECT 1 AS x EXCEPT SELECT 1e0;
--> x DOUBLE
SELECT 0e0 AS x UNION SELECT -0e0;
--> x DOUBLE
--> 0.0
SELECT NULL AS x UNION SELECT NULL;
--! 1:8 Flink does not accept a NULL with no type
SELECT 1 AS `a``b`, 2 AS `SELECT`, 3 AS é;
--> a`b INT | SELECT INT | é INT
--> 1 | 2 | 3
SELECT 1 AS year;
--! 1:13 Flink reserves the word YEAR
SELECT 1 AS name, 2 AS type, 3 AS key, 4 AS status, 5 AS index;
--> name INT | type INT | key INT | status INT | index INT
--> 1 | 2 | 3 | 4 | 5
SELECT 1 AS result;
--! 1:13 Flink reserves the word RESULT
SELECT 1 AS 1a;
--! 1:13 Unexpected '1': expected a name
SELECT 1 AS 'a';
--! 1:13 Unexpected 'a': expected a name
