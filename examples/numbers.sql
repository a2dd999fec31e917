-- MINUS is another name for EXCEPT. Try this one with --dialect spark too.
CREATE VIEW number1(c) AS VALUES (3), (1), (2), (2), (3), (4);
CREATE VIEW number2(c) AS VALUES (5), (1), (2), (2);

SELECT c FROM number1 EXCEPT SELECT c FROM number2;
SELECT c FROM number1 MINUS SELECT c FROM number2;
SELECT c FROM number1 EXCEPT ALL SELECT c FROM number2;
SELECT c FROM number1 MINUS ALL SELECT c FROM number2;
SELECT c FROM number1 INTERSECT SELECT c FROM number2;
SELECT c FROM number1 INTERSECT ALL SELECT c FROM number2;
SELECT c FROM number1 UNION SELECT c FROM number2;
