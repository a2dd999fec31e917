-- options: {"dialect":"spark","strict":true}
-- What a column takes, and how a CHAR column compares. Confirmed on Spark 4.3.

CREATE TABLE t (c CHAR(3), v VARCHAR(2), i INT, s STRING, d DATE) USING parquet;
INSERT INTO t VALUES ('a', 'ab  ', 1.9, 1, TIMESTAMP '2024-01-01 10:00:00');
INSERT INTO t (c) VALUES ('abcd');
--! 1:27 'abcd' is longer than the column's 3 characters
INSERT INTO t (i) VALUES ('1');
--! 1:27 Column 'i' is INT and cannot take STRING
INSERT INTO t (i) VALUES (3000000000);
--! 1:27 3000000000 is out of range for INT
INSERT INTO t (d) VALUES ('2024-01-01');
--! 1:27 Column 'd' is DATE and cannot take STRING
SELECT * FROM t;
--> c STRING | v STRING | i INT | s STRING | d DATE
--> 'a  ' | ab | 1 | 1 | 2024-01-01
SELECT c = 'a' AS shorter, c = 'a    ' AS longer, c IN ('a', 'b') AS listed, c LIKE 'a' AS alike FROM t;
--> shorter BOOLEAN | longer BOOLEAN | listed BOOLEAN | alike BOOLEAN
--> true | true | true | false
SELECT UPPER(c) = 'A' AS computed, LENGTH(c) AS length FROM t;
--> computed BOOLEAN | length INT
--> false | 3
SELECT c FROM t INTERSECT SELECT 'a';
--> c STRING
