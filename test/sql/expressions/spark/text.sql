-- options: {"dialect":"spark","strict":true}
-- Functions of text, encodings and hashes.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW texts AS
SELECT CAST(s AS STRING) AS s, n
FROM (VALUES ('héllo wORLD', 2), ('', 0), (' a😀b ', -2), (CAST(NULL AS STRING), CAST(NULL AS INT))) AS v(s, n);

SELECT UPPER(s) AS u, LOWER(s) AS v FROM texts;
--> u STRING | v STRING
--> HÉLLO WORLD | héllo world
--> '' | ''
--> ' A😀B ' | ' a😀b '
--> NULL | NULL
SELECT UCASE('a') AS u, LCASE('A') AS v;
--> u STRING | v STRING
--> A | a
SELECT INITCAP(s) AS u FROM texts;
--> u STRING
--> Héllo World
--> ''
--> ' A😀b '
--> NULL
SELECT INITCAP('ab-cd e_f 1g') AS u;
--> u STRING
--> Ab-cd E_f 1g
SELECT LENGTH(s) AS u FROM texts;
--> u INT
--> 11
--> 0
--> 5
--> NULL
SELECT LEN('ab') AS u, LENGTH(x'6162') AS v, CHAR_LENGTH(123) AS w, OCTET_LENGTH('é') AS x, BIT_LENGTH('é') AS y;
--> u INT | v INT | w INT | x INT | y INT
--> 2 | 2 | 3 | 2 | 16
SELECT REVERSE(s) AS u, ASCII(s) AS v FROM texts;
--> u STRING | v INT
--> DLROw olléh | 104
--> '' | 0
--> ' b😀a ' | 32
--> NULL | NULL
SELECT ASCII('é') AS u, ASCII('日') AS v, CHR(233) AS w, CHR(353) AS x, CHR(-1) AS y, CHAR(97) AS z;
--> u INT | v INT | w STRING | x STRING | y STRING | z STRING
--> 233 | 26085 | é | a | '' | a
SELECT TRIM(s) AS u FROM texts;
--> u STRING
--> héllo wORLD
--> ''
--> a😀b
--> NULL
SELECT TRIM(BOTH 'ab' FROM 'abcba') AS u, TRIM(TRAILING FROM ' a ') AS v, TRIM('x' FROM 'xax') AS w;
--> u STRING | v STRING | w STRING
--> c | ' a' | a
SELECT TRIM(BOTH '' FROM ' a ') AS u, TRIM('x', 'xax') AS v, LTRIM('xyax', 'xy') AS w, RTRIM('xayx', 'xy') AS x;
--> u STRING | v STRING | w STRING | x STRING
--> ' a ' | a | '' | ''
SELECT BTRIM(' a ') AS u, BTRIM('xax', 'x') AS v;
--> u STRING | v STRING
--> a | a
SELECT SUBSTRING(s, n) AS u, SUBSTRING(s, 2, n) AS v FROM texts;
--> u STRING | v STRING
--> éllo wORLD | él
--> '' | ''
--> 'b ' | ''
--> NULL | NULL
SELECT SUBSTRING('walnut', -3) AS u, SUBSTRING('walnut', -3, 2) AS v, SUBSTRING('walnut', -8, 4) AS w;
--> u STRING | v STRING | w STRING
--> nut | nu | wa
SELECT SUBSTRING('walnut', -8) AS u, SUBSTRING('walnut', 9) AS v, SUBSTR('walnut', 2, -1) AS w;
--> u STRING | v STRING | w STRING
--> walnut | '' | ''
SELECT SUBSTRING('walnut', 1.9, 2) AS u, SUBSTRING('walnut', CAST(2 AS BIGINT)) AS v, SUBSTRING('walnut', '2') AS w;
--> u STRING | v STRING | w STRING
--> wa | alnut | alnut
SELECT SUBSTRING(x'616263', 2) AS u, SUBSTRING(12345, 2, 2) AS v;
--> u BINARY | v STRING
--> bc | 23
SELECT LEFT(s, n) AS u, RIGHT(s, n) AS v FROM texts;
--> u STRING | v STRING
--> hé | LD
--> '' | ''
--> '' | ''
--> NULL | NULL
SELECT RIGHT('a😀', 1) AS u, RIGHT('ab', 5) AS v;
--> u STRING | v STRING
--> 😀 | ab
SELECT LPAD(s, 7, 'xy') AS u, RPAD(s, 7, 'xy') AS v FROM texts;
--> u STRING | v STRING
--> héllo w | héllo w
--> xyxyxyx | xyxyxyx
--> 'xy a😀b ' | ' a😀b xy'
--> NULL | NULL
SELECT LPAD('a', 3) AS u, LPAD('a', -1, 'x') AS v, LPAD('a', 0, 'x') AS w, LPAD('ab', 3, '') AS x;
--> u STRING | v STRING | w STRING | x STRING
--> '  a' | '' | '' | ab
SELECT RPAD('ab', 1, '') AS u, LPAD(7, 3, '0') AS v;
--> u STRING | v STRING
--> a | 007
SELECT REPEAT(s, n) AS u FROM texts;
--> u STRING
--> héllo wORLDhéllo wORLD
--> ''
--> ''
--> NULL
SELECT SPACE(2) AS u, REPLACE('aXbX', 'X', '$&') AS v, REPLACE('ab', '', '-') AS w, REPLACE('ab', 'a') AS x;
--> u STRING | v STRING | w STRING | x STRING
--> '  ' | a$&b$& | ab | b
SELECT TRANSLATE('abcab', 'aba', 'x') AS u, TRANSLATE('abc', 'ab', CAST(NULL AS STRING)) AS v;
--> u STRING | v STRING
--> xcx | NULL
SELECT OVERLAY('walnut' PLACING 'XY' FROM 2) AS u, OVERLAY('walnut' PLACING 'XY' FROM 2 FOR 4) AS v;
--> u STRING | v STRING
--> wXYnut | wXYt
SELECT OVERLAY('walnut' PLACING 'XY' FROM 2 FOR 0) AS u, OVERLAY('walnut' PLACING 'XY' FROM 9) AS v;
--> u STRING | v STRING
--> wXYalnut | walnutXY
SELECT OVERLAY('walnut' PLACING 'XY' FROM 0) AS u, OVERLAY('walnut' PLACING 'XY' FROM 2 FOR -1) AS v;
--> u STRING | v STRING
--> XYalnut | wXYnut
SELECT OVERLAY('walnut' PLACING 'X' FROM 5) AS u, OVERLAY('walnut', 'XY', 2) AS v;
--> u STRING | v STRING
--> walnXt | wXYnut
SELECT POSITION('b' IN s) AS u, POSITION('' IN s) AS v FROM texts;
--> u INT | v INT
--> 0 | 1
--> 0 | 1
--> 4 | 1
--> NULL | NULL
SELECT POSITION('a', 'banana', 3) AS u;
--> u INT
--> 4
SELECT LOCATE('b', s) AS u FROM texts;
--> u INT
--> 0
--> 0
--> 4
--> NULL
SELECT LOCATE('a', 'banana', 3) AS u, LOCATE('a', 'banana', 0) AS v, LOCATE('a', 'banana', -1) AS w;
--> u INT | v INT | w INT
--> 4 | 0 | 0
SELECT LOCATE('', 'banana', 3) AS u, LOCATE('a', 'banana', CAST(NULL AS INT)) AS v;
--> u INT | v INT
--> 1 | 0
SELECT INSTR(s, 'b') AS u, INSTR(s, '') AS v FROM texts;
--> u INT | v INT
--> 0 | 1
--> 0 | 1
--> 4 | 1
--> NULL | NULL
SELECT INSTR('banana', 'a', 3) AS u, INSTR('banana', 'a', 1, 2) AS v, CONCAT('a') AS w, CONCAT() AS x;
--> u INT | v INT | w STRING | x STRING
--> 4 | 4 | a | ''
SELECT CONCAT('a', 'bc', 'd') AS u, CONCAT(1, 2) AS v, CONCAT(x'61', x'62') AS w, CONCAT_WS('-') AS x;
--> u STRING | v STRING | w BINARY | x STRING
--> abcd | 12 | ab | ''
SELECT CONCAT_WS('-', 'a', '', 'b') AS u, CONCAT_WS(CAST(NULL AS STRING), 'a') AS v, CONCAT_WS('-', 1, 2) AS w;
--> u STRING | v STRING | w STRING
--> a--b | NULL | 1-2
SELECT STARTSWITH(s, 'h') AS u, ENDSWITH(s, '') AS v, CONTAINS(s, 'a') AS w FROM texts;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN
--> true | true | false
--> false | true | false
--> false | true | true
--> NULL | NULL | NULL
SELECT SPLIT_PART('a,b', ',', 2) AS u, SPLIT_PART('a,b', ',', -2) AS v, SPLIT_PART('a,b', ',', 5) AS w;
--> u STRING | v STRING | w STRING
--> b | a | ''
SELECT SPLIT_PART('ab', '', 1) AS u, SUBSTRING_INDEX('a.b.c', '.', 2) AS v, SUBSTRING_INDEX('a.b.c', '.', -2) AS w;
--> u STRING | v STRING | w STRING
--> ab | a.b | b.c
SELECT FIND_IN_SET('b', 'a,b') AS u, LEVENSHTEIN('kitten', 'sitting') AS v, SOUNDEX('Robert') AS w;
--> u INT | v INT | w STRING
--> 2 | 3 | R163
SELECT PRINTF('%s-%03d-%.2f', 'a', 7, 1.5e0) AS u, FORMAT_STRING('%5s|%-5d|%x', 'a', 7, 255) AS v;
--> u STRING | v STRING
--> a-007-1.50 | '    a|7    |ff'
SELECT FORMAT_NUMBER(1234567.891, 2) AS u, URL_ENCODE('a b/é*~') AS v, URL_DECODE('a+b%2F') AS w, BASE64('é') AS x;
--> u STRING | v STRING | w STRING | x STRING
--> 1,234,567.89 | a+b%2F%C3%A9*%7E | a b/ | w6k=
SELECT UNBASE64('w6k=') AS u, ENCODE('é', 'UTF-8') AS v, DECODE(x'c3a9', 'UTF-8') AS w;
--> u BINARY | v BINARY | w STRING
--> é | é | é
SELECT HEX(ENCODE('é', 'ISO-8859-1')) AS u, MD5('a') AS v, SHA1('a') AS w, SHA('a') AS x, SHA2('a', 256) AS y;
--> u STRING | v STRING | w STRING | x STRING | y STRING
--> E9 | 0cc175b9c0f1b6a831c399e269772661 | 86f7e437faa5a7fce15d1ddcb9eaeaea377667b8 | 86f7e437faa5a7fce15d1ddcb9eaeaea377667b8 | ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb
SELECT SHA2('a', 0) AS u, SHA2('a', 7) AS v, CRC32('a') AS w, HASH('a') AS x, HASH(1, 2L, 1.5, TRUE) AS y;
--> u STRING | v STRING | w BIGINT | x INT | y INT
--> ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb | NULL | 3904355907 | 1485273170 | 2035753000
SELECT XXHASH64('a') AS u;
--> u BIGINT
--> -8582455328737087284

-- Refusals and failures
SELECT TRANSLATE3('abc', 'a', 'x');
--! 1:8 Spark does not accept TRANSLATE3
SELECT POSITION('a' IN 'banana' FROM 3);
--! 1:8 Spark does not accept POSITION with FROM
SELECT SPLIT_INDEX('a,b,,c', ',', 1);
--! 1:8 Spark does not accept SPLIT_INDEX
SELECT SPLIT_PART('a,b', ',', 0);
--! 1:8 The parts of SPLIT_PART count from 1, or from -1 at the end
SELECT URL_DECODE('%z');
--! 1:8 '%z' has a % without two hexadecimal digits
SELECT MD5(1);
--! 1:8 Argument 1 of MD5 must be text or bytes, not INT
