-- Unless strict, the Flink dialect takes Spark's harmless forms, and its own functions keep their meaning.

SELECT 1 != 2 AS a, 1 <=> NULL AS b, '7'::INT AS c, 7 DIV 2 AS d, 7.5e0 % 2 AS e, 'Fig' ILIKE 'f%' AS f;
--> a BOOLEAN | b BOOLEAN | c INT | d BIGINT | e DOUBLE | f BOOLEAN
--> TRUE | FALSE | 7 | 3 | 1.5 | TRUE
SELECT NULL + 1 AS a, UPPER(NULL) AS b, NVL(NULL, 2) AS c, LENGTH('fig') AS d, CONCAT('n', 1) AS e;
--> a INT | b STRING | c INT | d INT | e STRING
--> NULL | NULL | 2 | 3 | n1
SELECT YEAR('2024-02-29') AS a, DATE '2024-02-29' + 1 AS b, DATEDIFF('2024-03-01', '2024-01-01') AS c;
--> a BIGINT | b DATE | c INT
--> 2024 | 2024-03-01 | 60
SELECT HEX(x'ff') AS a, x'ff' || x'00' AS b, LENGTH(x'ff00') AS c;
--> a STRING | b BYTES | c INT
--> FF | x'ff00' | 2

-- A column takes what Spark would store in it, but never with its high bits lost.
CREATE TABLE t (small TINYINT);
INSERT INTO t VALUES (100);
INSERT INTO t VALUES (300);
--! 1:23 300 is out of range for TINYINT
SELECT * FROM t;
--> small TINYINT
--> 100

-- Slips, and what setsql lacks
SELECT UPER('a');
--! 1:8 Unknown function 'UPER'
SELECT SPLIT('a,b', ',');
--! 1:8 setsql does not support SPLIT, nor other functions of nested types
SELECT (1, 2);
--! 1:8 setsql does not support ROW values outside a comparison
SELECT REGEXP_REPLACE('aa', '(a)\1', 'x');
--! 1:8 setsql does not support the regular expression '(a)\1'
SELECT REPEAT('ab', 40000000);
--! 1:8 A string built by a function is past the limit of 64 MB
SELECT LPAD('a', 2000000000, 'x');
--! 1:8 A string built by a function is past the limit of 64 MB
SELECT REPLACE(REPEAT('a', 10000), 'a', REPEAT('b', 10000));
--! 1:8 A string built by a function is past the limit of 64 MB
SELECT REGEXP('a', REPEAT('a?', 30000));
--! 1:8 A regular expression or a date pattern is past the limit of 50,000 characters
SELECT FROM_UNIXTIME(0, REPEAT('y', 60000));
--! 1:8 A regular expression or a date pattern is past the limit of 50,000 characters
