-- options: {"dialect":"flink","strict":true}
-- Functions of text, encodings and hashes.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW texts AS
SELECT CAST(s AS STRING) AS s, n
FROM (VALUES ('héllo wORLD', 2), ('', 0), (' a😀b ', -2), (CAST(NULL AS STRING), CAST(NULL AS INT))) AS v(s, n);

SELECT UPPER(s) AS u, LOWER(s) AS v, INITCAP(s) AS w FROM texts;
--> u STRING | v STRING | w STRING
--> HÉLLO WORLD | héllo world | HéLlo World
--> '' | '' | ''
--> ' A😀B ' | ' a😀b ' | ' A😀B '
--> NULL | NULL | NULL
SELECT INITCAP('ab-cd e_f 1g') AS u;
--> u CHAR(12)
--> Ab-Cd E_F 1g
SELECT REVERSE(s) AS u, ASCII(s) AS v FROM texts;
--> u STRING | v INT
--> DLROw olléh | 104
--> '' | 0
--> ' b😀a ' | 32
--> NULL | NULL
SELECT ASCII('é') AS u, ASCII('日') AS v, CHR(233) AS w, CHR(353) AS x, CHR(-1) AS y;
--> u INT | v INT | w STRING | x STRING | y STRING
--> -61 | -26 | é | a | ''
SELECT TRIM(s) AS u FROM texts;
--> u STRING
--> héllo wORLD
--> ''
--> a😀b
--> NULL
SELECT TRIM(BOTH 'ab' FROM 'abcba') AS u, TRIM(TRAILING FROM ' a ') AS v, TRIM('x' FROM 'xax') AS w;
--> u VARCHAR(5) | v VARCHAR(3) | w VARCHAR(3)
--> c | ' a' | a
SELECT TRIM(BOTH '' FROM ' a ') AS u, LTRIM('xyax', 'xy') AS v, RTRIM('xayx', 'xy') AS w, BTRIM(' a ') AS x;
--> u VARCHAR(3) | v VARCHAR(4) | w VARCHAR(4) | x STRING
--> ' a ' | ax | xa | a
SELECT BTRIM('xax', 'x') AS u;
--> u STRING
--> a
SELECT SUBSTRING(s, n) AS u, SUBSTRING(s, 2, n) AS v FROM texts;
--> u STRING | v STRING
--> éllo wORLD | él
--> '' | ''
--> 'b ' | NULL
--> NULL | NULL
SELECT SUBSTRING('walnut', -3) AS u, SUBSTRING('walnut', -3, 2) AS v, SUBSTRING('walnut', -8, 4) AS w;
--> u VARCHAR(6) | v VARCHAR(6) | w VARCHAR(6)
--> nut | nu | ''
SELECT SUBSTRING('walnut', -8) AS u, SUBSTRING('walnut', 9) AS v, SUBSTR('walnut', 2, -1) AS w;
--> u VARCHAR(6) | v VARCHAR(6) | w VARCHAR(6)
--> '' | '' | NULL
SELECT LEFT(s, n) AS u, RIGHT(s, n) AS v FROM texts;
--> u STRING | v STRING
--> hé | LD
--> '' | ''
--> '' | ''
--> NULL | NULL
SELECT RIGHT('ab', 5) AS u, LPAD('a', 0, 'x') AS v;
--> u VARCHAR(2) | v STRING
--> ab | ''
SELECT REPEAT(s, n) AS u FROM texts;
--> u STRING
--> héllo wORLDhéllo wORLD
--> ''
--> ''
--> NULL
SELECT REPLACE('aXbX', 'X', '$&') AS u, REPLACE('ab', '', '-') AS v, TRANSLATE('abcab', 'aba', 'x') AS w;
--> u STRING | v STRING | w STRING
--> a$&b$& | -a-b- | xcx
SELECT TRANSLATE('abc', 'ab', CAST(NULL AS STRING)) AS u, TRANSLATE3('abc', 'a', 'x') AS v;
--> u STRING | v STRING
--> c | xbc
SELECT OVERLAY('walnut' PLACING 'XY' FROM 2) AS u, OVERLAY('walnut' PLACING 'XY' FROM 2 FOR 4) AS v;
--> u VARCHAR(8) | v VARCHAR(8)
--> wXYnut | wXYt
SELECT OVERLAY('walnut' PLACING 'XY' FROM 2 FOR 0) AS u, OVERLAY('walnut' PLACING 'XY' FROM 9) AS v;
--> u VARCHAR(8) | v VARCHAR(8)
--> wXY | walnut
SELECT OVERLAY('walnut' PLACING 'XY' FROM 0) AS u, OVERLAY('walnut' PLACING 'XY' FROM 2 FOR -1) AS v;
--> u VARCHAR(8) | v VARCHAR(8)
--> walnut | wXY
SELECT OVERLAY('walnut' PLACING 'X' FROM 5) AS u;
--> u VARCHAR(7)
--> walnXt
SELECT POSITION('b' IN s) AS u, POSITION('' IN s) AS v FROM texts;
--> u INT | v INT
--> 0 | 1
--> 0 | 1
--> 4 | 1
--> NULL | NULL
SELECT POSITION('a' IN 'banana' FROM 3) AS u;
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
--> 4 | 2 | 2
SELECT LOCATE('', 'banana', 3) AS u, LOCATE('a', 'banana', CAST(NULL AS INT)) AS v;
--> u INT | v INT
--> 1 | NULL
SELECT INSTR(s, 'b') AS u, INSTR(s, '') AS v FROM texts;
--> u INT | v INT
--> 0 | 1
--> 0 | 1
--> 4 | 1
--> NULL | NULL
SELECT INSTR('banana', 'a', 3) AS u, INSTR('banana', 'a', 1, 2) AS v, CONCAT('a') AS w, CONCAT('a', 'bc', 'd') AS x;
--> u INT | v INT | w STRING | x STRING
--> 4 | 4 | a | abcd
SELECT CONCAT_WS('-') AS u, CONCAT_WS('-', 'a', '', 'b') AS v, CONCAT_WS(CAST(NULL AS STRING), 'a') AS w;
--> u STRING | v STRING | w STRING
--> '' | a--b | NULL
SELECT STARTSWITH(s, 'h') AS u, ENDSWITH(s, '') AS v FROM texts;
--> u BOOLEAN | v BOOLEAN
--> TRUE | TRUE
--> FALSE | TRUE
--> FALSE | TRUE
--> NULL | NULL
SELECT SPLIT_INDEX('a,b,,c', ',', 1) AS u, SPLIT_INDEX('a,b,,c', ',', 2) AS v, SPLIT_INDEX('a,b', ',', 5) AS w;
--> u STRING | v STRING | w STRING
--> b | '' | NULL
SELECT SPLIT_INDEX('a,b', ',', -1) AS u, SPLIT_INDEX('', ',', 0) AS v, SPLIT_INDEX('a b', '', 1) AS w;
--> u STRING | v STRING | w STRING
--> NULL | NULL | b
SELECT IS_DIGIT('12') AS u, IS_ALPHA('ab') AS v, IS_DECIMAL('1.5') AS w, PRINTF('%s-%03d-%.2f', 'a', 7, 1.5e0) AS x;
--> u BOOLEAN | v BOOLEAN | w BOOLEAN | x STRING
--> TRUE | TRUE | TRUE | a-007-1.50
SELECT URL_ENCODE('a b/é*~') AS u, URL_DECODE('a+b%2F') AS v, URL_DECODE('%z') AS w, TO_BASE64('é') AS x;
--> u STRING | v STRING | w STRING | x STRING
--> a+b%2F%C3%A9*%7E | a b/ | NULL | w6k=
SELECT FROM_BASE64('w6k=') AS u, ENCODE('é', 'UTF-8') AS v, DECODE(x'c3a9', 'UTF-8') AS w, MD5('a') AS x;
--> u STRING | v BYTES | w STRING | x CHAR(32)
--> é | x'c3a9' | é | 0cc175b9c0f1b6a831c399e269772661
SELECT SHA1('a') AS u, SHA224('a') AS v, SHA256('a') AS w, SHA384('') AS x, SHA512('') AS y, SHA2('a', 256) AS z;
--> u CHAR(40) | v CHAR(56) | w CHAR(64) | x CHAR(96) | y CHAR(128) | z VARCHAR(128)
--> 86f7e437faa5a7fce15d1ddcb9eaeaea377667b8 | abd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5 | ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb | 38b060a751ac96384cd9327eb1b1e36a21fdb71114be07434c0cc7bf63f6e1da274edebfe76f65fbd51ad2f14898b95b | cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e | ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb
SELECT HASH_CODE('abc') AS u;
--> u INT
--> 96354

-- Refusals and failures
SELECT UCASE('a');
--! 1:8 Flink does not accept UCASE
SELECT LCASE('A');
--! 1:8 Flink does not accept LCASE
SELECT CHAR_LENGTH(123);
--! 1:8 Argument 1 of CHAR_LENGTH must be text, not INT
SELECT TRIM('x', 'xax');
--! 1:8 TRIM cannot take 2 arguments
SELECT SUBSTRING('walnut', 1.9, 2);
--! 1:8 Argument 2 of SUBSTRING must be an integer, not DECIMAL(2, 1)
SELECT SUBSTRING('walnut', '2');
--! 1:8 Argument 2 of SUBSTRING must be an integer, not CHAR(1)
SELECT LPAD('a', 3);
--! 1:8 LPAD cannot take 2 arguments
SELECT LPAD(7, 3, '0');
--! 1:8 Argument 1 of LPAD must be text, not INT
SELECT REPLACE('ab', 'a');
--! 1:8 REPLACE cannot take 2 arguments
SELECT OVERLAY('walnut', 'XY', 2);
--! 1:8 Flink does not accept POSITION or OVERLAY with commas
SELECT CONCAT(1, 2);
--! 1:8 Argument 1 of CONCAT must be text, not INT
SELECT CONCAT(x'61', x'62');
--! 1:8 Argument 1 of CONCAT must be text, not BINARY(1)
SELECT CONCAT_WS('-', 1, 2);
--! 1:8 Argument 2 of CONCAT_WS must be text, not INT
SELECT HEX(ENCODE('é', 'ISO-8859-1'));
--! 1:8 Argument 1 of HEX must be text, not BYTES
SELECT MD5(1);
--! 1:8 Argument 1 of MD5 must be text or bytes, not INT
SELECT SHA2('a', 0);
--! 1:8 SHA2 has no digest of 0 bits
SELECT SHA2('a', 7);
--! 1:8 SHA2 has no digest of 7 bits

-- An emoji counts twice in the type of a literal.
SELECT '語😀' AS u, SUBSTR('a😀b', 2, 1) AS v, CHAR_LENGTH('😀') AS w, CAST('😀' AS CHAR(1)) AS x;
--> u CHAR(3) | v VARCHAR(4) | w INT | x CHAR(1)
--> 語😀 | 😀 | 1 | 😀
