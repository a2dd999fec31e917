-- options: {"dialect":"spark","strict":true}
-- Spark 4.3 confirmed the types, rows and refusals.

SELECT * FROM VALUES (1, 'a'), (2, 'b') AS t(n, s);
--> n INT | s STRING
--> 1 | a
--> 2 | b
VALUES (1, 'a'), (2.5, 'bcd');
--> col1 DECIMAL(11, 1) | col2 STRING
--> 1.0 | a
--> 2.5 | bcd
VALUES (1, 2), (3);
--! 1:16 This row has 1 value, but the first has 2
VALUES (1), ('a');
--! 1:14 Column 1 of VALUES is STRING here, but INT in the rows before
VALUES 1, 2, 3;
--> col1 INT
--> 1
--> 2
--> 3
SELECT TRUE AS x UNION SELECT 1;
--! 1:24 Column 1 ('x') of UNION is BOOLEAN on the left and INT on the right, which have no common type
SELECT NULL AS x;
--> x VOID
--> NULL
SELECT 1, 'a', 2.5;
--> 1 INT | a STRING | 2.5 DECIMAL(2, 1)
--> 1 | a | 2.5
SELECT -0.0 AS x;
--> x DECIMAL(1, 1)
--> 0.0
SELECT -2147483648 AS x;
--> x INT
--> -2147483648
SELECT 9223372036854775808 AS x;
--> x DECIMAL(19, 0)
--> 9223372036854775808
SELECT 1. AS x;
--> x DECIMAL(1, 0)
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
--> x BIGINT
--> 10
SELECT x'1F' AS x;
--> x BINARY
--> 
SELECT '' AS x;
--> x STRING
--> ''
SELECT 'a\nb' AS x;
--> x STRING
--> a\nb
SELECT 'a' 'b' AS x;
--> x STRING
--> ab
SELECT TIME '13:05:09' AS x;
--> x TIME(6)
--> 13:05:09
SELECT TIMESTAMP '2024-02-29 13:05:09' AS x;
--> x TIMESTAMP
--> 2024-02-29 13:05:09
SELECT TIMESTAMP '2024-02-29 13:05:09.123456' AS x;
--> x TIMESTAMP
--> 2024-02-29 13:05:09.123456
SELECT DATE '2024-13-01' AS x;
--! 1:8 '2024-13-01' is not a valid DATE
SELECT -7 % 3 AS x;
--> x INT
--> -1
SELECT 7 DIV 2 AS x;
--> x BIGINT
--> 3
SELECT 7 / 2.0 AS x;
--> x DECIMAL(8, 6)
--> 3.500000
SELECT 10.00 / 4 AS x;
--> x DECIMAL(8, 6)
--> 2.500000
SELECT 1e0 / 0 AS x;
--! 1:8 Division by zero
SELECT 1.0 / 0 AS x;
--! 1:8 Division by zero
SELECT 0.1 + 0.2 AS x;
--> x DECIMAL(2, 1)
--> 0.3
SELECT 100000 * 100000 AS x;
--! 1:8 Overflow: the result does not fit INT
SELECT '1' + 1 AS x;
--> x BIGINT
--> 2
SELECT 1 + NULL AS x;
--> x INT
--> NULL
SELECT CAST(300 AS TINYINT) AS x;
--! 1:8 300 is out of range for TINYINT
SELECT CAST(3000000000 AS INT) AS x;
--! 1:8 3000000000 is out of range for INT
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
--> true
SELECT CAST(12 AS VARCHAR) AS x;
--! 1:19 Spark does not accept CHAR or VARCHAR with no length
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
--> x TIMESTAMP
--> 2024-02-29 13:05:09
SELECT CAST(DATE '2024-02-29' AS TIMESTAMP) AS x;
--> x TIMESTAMP
--> 2024-02-29 00:00:00
SELECT CAST(TIMESTAMP '2024-02-29 13:05:09.120' AS STRING) AS x;
--> x STRING
--> 2024-02-29 13:05:09.12
SELECT CAST('ab' AS BINARY) AS x;
--> x BINARY
--> ab
SELECT TRY_CAST('1.5x' AS DECIMAL(4, 1)) AS x;
--> x DECIMAL(4, 1)
--> NULL
SELECT TRY_CAST(300 AS TINYINT) AS x;
--> x TINYINT
--> NULL
SELECT '12'::INT AS x;
--> x INT
--> 12
SELECT TRUE AND NULL AS x;
--> x BOOLEAN
--> NULL
SELECT TRUE > FALSE AS x;
--> x BOOLEAN
--> true
SELECT 1 IS TRUE AS x;
--! 1:8 IS TRUE needs a BOOLEAN, not INT
SELECT 1 = TRUE AS x;
--! 1:8 Cannot compare INT with BOOLEAN
SELECT 3 NOT IN (1, CAST(NULL AS INT)) AS x;
--> x BOOLEAN
--> NULL
SELECT 'b' BETWEEN 'a' AND 'c' AS x;
--> x BOOLEAN
--> true
SELECT 'a' = 'a ' AS x;
--> x BOOLEAN
--> false
SELECT DATE '2024-02-29' < TIMESTAMP '2024-02-29 00:00:01' AS x;
--> x BOOLEAN
--> true
SELECT 'a_c' LIKE 'a\_c' AS x;
--> x BOOLEAN
--> true
SELECT 'ABC' ILIKE 'a%' AS x;
--> x BOOLEAN
--> true
SELECT 'abc' RLIKE 'b+' AS x;
--> x BOOLEAN
--> true
SELECT 'abc' SIMILAR TO 'a(b|c)+' AS x;
--! 1:8 Spark does not accept SIMILAR TO
SELECT CASE WHEN FALSE THEN 1 END AS x;
--> x INT
--> NULL
SELECT CASE WHEN TRUE THEN 1 ELSE 'a' END AS x;
--> x BIGINT
--> 1
SELECT CASE WHEN TRUE THEN NULL ELSE 2 END AS x;
--> x INT
--> NULL
SELECT COALESCE(NULL, 'a') AS x;
--> x STRING
--> a
SELECT NULLIF(1, 2) AS x;
--> x INT
--> 1
SELECT NULLIF('a', '') AS x;
--> x STRING
--> a
SELECT NVL(CAST(NULL AS INT), 5) AS x;
--> x INT
--> 5
SELECT IF(TRUE, 1, 2.5) AS x;
--> x DECIMAL(11, 1)
--> 1.0
SELECT LEAST(3, 1.5, 2) AS x;
--> x DECIMAL(11, 1)
--> 1.5
SELECT LEAST('b', 'ab') AS x;
--> x STRING
--> ab
SELECT SIGN(-3.5) AS x;
--> x DOUBLE
--> -1.0
SELECT CEIL(5) AS x;
--> x BIGINT
--> 5
SELECT FLOOR(-0.5e0) AS x;
--> x BIGINT
--> -1
SELECT ROUND(2.5e0) AS x;
--> x DOUBLE
--> 3.0
SELECT ROUND(9.995, 2) AS x;
--> x DECIMAL(4, 2)
--> 10.00
SELECT ROUND(1.5, 3) AS x;
--> x DECIMAL(3, 1)
--> 1.5
SELECT TRUNCATE(1.789, 1) AS x;
--! 1:8 Spark does not accept TRUNCATE
SELECT POWER(2, -1) AS x;
--> x DOUBLE
--> 0.5
SELECT POW(2, 3) AS x;
--> x DOUBLE
--> 8.0
SELECT SQRT(-1) AS x;
--> x DOUBLE
--> NaN
SELECT LN(0) AS x;
--> x DOUBLE
--> NULL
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
--> x STRING
--> ÉA
SELECT INITCAP('hello wORLD') AS x;
--> x STRING
--> Hello World
SELECT LENGTH('abc') AS x;
--> x INT
--> 3
SELECT TRIM(BOTH 'x' FROM 'xxaxx') AS x;
--> x STRING
--> a
SELECT TRIM(TRAILING FROM ' a  ') AS x;
--> x STRING
--> ' a'
SELECT SUBSTRING('walnut', -3) AS x;
--> x STRING
--> nut
SELECT SUBSTRING('walnut', 10) AS x;
--> x STRING
--> ''
SELECT SUBSTRING('walnut', 2, -1) AS x;
--> x STRING
--> ''
SELECT LEFT('walnut', 0) AS x;
--> x STRING
--> ''
SELECT RIGHT('walnut', 10) AS x;
--> x STRING
--> walnut
SELECT CONCAT('a', 1) AS x;
--> x STRING
--> a1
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
--> x STRING
--> wXut
SELECT ASCII('A') AS x;
--> x INT
--> 65
SELECT SPLIT_INDEX('a,b,c', ',', 1) AS x;
--! 1:8 Spark does not accept SPLIT_INDEX
SELECT SPLIT_PART('a,b,c', ',', 2) AS x;
--> x STRING
--> b
SELECT TRANSLATE('abc', 'ab', 'x') AS x;
--> x STRING
--> xc
SELECT STARTSWITH('walnut', 'wal') AS x;
--> x BOOLEAN
--> true
SELECT MD5('a') AS x;
--> x STRING
--> 0cc175b9c0f1b6a831c399e269772661
SELECT HEX(255) AS x;
--> x STRING
--> FF
SELECT REGEXP_EXTRACT('abc', '([0-9]+)', 1) AS x;
--> x STRING
--> ''
SELECT REGEXP_REPLACE('ab', '(a)(b)', '$2$1') AS x;
--> x STRING
--> ba
SELECT REGEXP('abc', '^a') AS x;
--> x BOOLEAN
--> true
SELECT UPPER(1) AS x;
--> x STRING
--> 1
SELECT ABS('a') AS x;
--! 1:8 Cannot cast 'a' to DOUBLE
SELECT EXTRACT(DOW FROM DATE '2024-02-29') AS x;
--> x INT
--> 5
SELECT EXTRACT(SECOND FROM TIMESTAMP '2024-02-29 13:05:09.120') AS x;
--> x DECIMAL(8, 6)
--> 9.120000
SELECT EXTRACT(WEEK FROM DATE '2024-12-30') AS x;
--> x INT
--> 1
SELECT DAYOFYEAR(DATE '2024-12-31') AS x;
--> x INT
--> 366
SELECT DAY(DATE '2024-02-29') AS x;
--> x INT
--> 29
SELECT MINUTE(TIMESTAMP '2024-02-29 13:05:09') AS x;
--> x INT
--> 5
SELECT YEAR('2024-02-29') AS x;
--> x INT
--> 2024
SELECT DATE '2024-02-29' + INTERVAL '1' YEAR AS x;
--> x DATE
--> 2025-02-28
SELECT DATE '2024-02-29' + INTERVAL '2' HOUR AS x;
--> x TIMESTAMP
--> 2024-02-29 02:00:00
SELECT DATE '2024-02-29' + INTERVAL 1 DAY AS x;
--> x DATE
--> 2024-03-01
SELECT DATE '2024-02-29' + 1 AS x;
--> x DATE
--> 2024-03-01
SELECT DATE '2024-03-01' - DATE '2024-02-01' AS x;
--> x INTERVAL DAY
--> INTERVAL '29' DAY
SELECT TIMESTAMP '2024-02-29 00:00:00' - INTERVAL '1 02:03:04' DAY TO SECOND AS x;
--> x TIMESTAMP
--> 2024-02-27 21:56:56
SELECT TIMESTAMPDIFF(DAY, DATE '2024-02-01', DATE '2024-03-01') AS x;
--> x BIGINT
--> 29
SELECT TIMESTAMPDIFF(MONTH, TIMESTAMP '2024-01-31 00:00:00', TIMESTAMP '2024-02-29 00:00:00') AS x;
--> x BIGINT
--> 0
SELECT TIMESTAMPADD(DAY, 1, DATE '2024-02-28') AS x;
--> x TIMESTAMP
--> 2024-02-29 00:00:00
SELECT DATEDIFF(DATE '2024-03-01', DATE '2024-02-01') AS x;
--> x INT
--> 29
SELECT DATE_ADD(DATE '2024-02-28', 2) AS x;
--> x DATE
--> 2024-03-01
SELECT LAST_DAY(DATE '2024-02-01') AS x;
--> x DATE
--> 2024-02-29
SELECT DATE_TRUNC('MONTH', TIMESTAMP '2024-02-29 13:05:09') AS x;
--> x TIMESTAMP
--> 2024-02-01 00:00:00
SELECT FLOOR(TIMESTAMP '2024-02-29 13:05:09' TO HOUR) AS x;
--! 1:8 Spark does not accept FLOOR TO
SELECT DATE_FORMAT(DATE '2024-02-29', 'yyyy-MM') AS x;
--> x STRING
--> 2024-02
SELECT DATE_FORMAT(TIMESTAMP '2024-02-29 13:05:09', 'EEE MMM d, h:mm a') AS x;
--> x STRING
--> Thu Feb 29, 1:05 PM
SELECT TO_DATE('29/02/2024', 'dd/MM/yyyy') AS x;
--> x DATE
--> 2024-02-29
SELECT TO_DATE('soon') AS x;
--! 1:8 Cannot cast 'soon' to DATE
SELECT TO_TIMESTAMP('2024/02/29 13:05', 'yyyy/MM/dd HH:mm') AS x;
--> x TIMESTAMP
--> 2024-02-29 13:05:00
SELECT UNIX_TIMESTAMP('2024-02-29 13:05:09') AS x;
--> x BIGINT
--> 1709211909
SELECT FROM_UNIXTIME(86400) AS x;
--> x STRING
--> 1970-01-02 00:00:00
SELECT 'a' AS s UNION SELECT 'a ';
--> s STRING
--> a
--> 'a '
SELECT 'a' AS s INTERSECT SELECT 'A';
--> s STRING
SELECT 1.0 AS x INTERSECT SELECT 1.00;
--> x DECIMAL(3, 2)
--> 1.00
SELECT 1 AS x EXCEPT SELECT 1e0;
--> x DOUBLE
SELECT 0e0 AS x UNION SELECT -0e0;
--> x DOUBLE
--> 0.0
SELECT NULL AS x UNION SELECT NULL;
--> x VOID
--> NULL
SELECT 1 AS `a``b`, 2 AS `SELECT`, 3 AS é;
--! 1:41 Spark does not accept 'é' in a name without backticks
SELECT 1 AS year;
--> year INT
--> 1
SELECT 1 AS name, 2 AS type, 3 AS key, 4 AS status, 5 AS index;
--> name INT | type INT | key INT | status INT | index INT
--> 1 | 2 | 3 | 4 | 5
SELECT 1 AS result;
--> result INT
--> 1
SELECT 1 AS 1a;
--> 1a INT
--> 1
SELECT 1 AS 'a';
--! 1:13 Unexpected 'a': expected a name
