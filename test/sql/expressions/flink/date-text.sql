-- options: {"dialect":"flink","strict":true}
-- Dates read and written by patterns.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW moments AS
SELECT CAST(s AS DATE) AS d, CAST(s AS TIMESTAMP) AS ts
FROM (VALUES ('2024-02-29 13:05:09.123456'), ('1969-12-28 23:59:59.5'), ('2021-01-01 00:00:00'), (CAST(NULL AS STRING))) AS v(s);

SELECT DATE_FORMAT(ts, 'yy M d H m s SSS') AS u, DATE_FORMAT(ts, 'EEE EEEE MMM MMMM a hh D') AS v FROM moments;
--> u STRING | v STRING
--> 24 2 29 13 5 9 123 | Thu Thursday Feb February PM 01 60
--> 69 12 28 23 59 59 500 | Sun Sunday Dec December PM 11 362
--> 21 1 1 0 0 0 000 | Fri Friday Jan January AM 12 1
--> NULL | NULL
SELECT DATE_FORMAT(ts, 'SSSSSS Q G k K') AS u, DATE_FORMAT(ts, 'yyyy-MM-dd''T''HH') AS v FROM moments;
--> u STRING | v STRING
--> 123456 1 AD 13 1 | 2024-02-29T13
--> 500000 4 AD 23 11 | 1969-12-28T23
--> 000000 1 AD 24 0 | 2021-01-01T00
--> NULL | NULL
SELECT DATE_FORMAT(ts, 'YYYY w') AS u FROM moments;
--> u STRING
--> 2024 9
--> 1970 1
--> 2021 1
--> NULL
SELECT DATE_FORMAT('2024-02-29 13:05:09', 'yyyy/MM') AS u, DATE_FORMAT('2024-02-29', 'yyyy/MM') AS v;
--> u STRING | v STRING
--> 2024/02 | NULL
SELECT DATE_FORMAT('x', 'yyyy/MM') AS u, TO_DATE('x') AS v, TO_DATE('2023-02-29') AS w;
--> u STRING | v DATE | w DATE
--> NULL | NULL | NULL
SELECT TO_DATE('2024-02-29 10:00:00') AS u, TO_DATE('29/02/2024', 'dd/MM/yyyy') AS v;
--> u DATE | v DATE
--> 2024-02-29 | 2024-02-29
SELECT TO_DATE('1/2/2024', 'dd/MM/yyyy') AS u, TO_DATE('20240229', 'yyyyMMdd') AS v;
--> u DATE | v DATE
--> 2024-02-01 | 2024-02-29
SELECT TO_DATE('feb 2024', 'MMM yyyy') AS u, TO_TIMESTAMP('x') AS v, TO_TIMESTAMP('2024-02-29') AS w;
--> u DATE | v TIMESTAMP(3) | w TIMESTAMP(3)
--> 2024-02-01 | NULL | 2024-02-29 00:00:00.000
SELECT TO_TIMESTAMP('2024-02-29 13:05:09.123456') AS u, TO_TIMESTAMP('29/02/24 01:05 PM', 'dd/MM/yy hh:mm a') AS v;
--> u TIMESTAMP(3) | v TIMESTAMP(3)
--> 2024-02-29 13:05:09.123 | 2024-02-29 13:05:00.000
SELECT TO_TIMESTAMP('2024-02-29 13:05:09.12', 'yyyy-MM-dd HH:mm:ss.SSS') AS u;
--> u TIMESTAMP(3)
--> 2024-02-29 13:05:09.120
SELECT TO_TIMESTAMP('2024-02-29 13:05:09.123456', 'yyyy-MM-dd HH:mm:ss.SSSSSS') AS u;
--> u TIMESTAMP(3)
--> 2024-02-29 13:05:09.123
SELECT TO_TIMESTAMP('2024-02-29', 'yyyy-MM-dd') AS u, TO_TIMESTAMP('x', 'yyyy') AS v;
--> u TIMESTAMP(3) | v TIMESTAMP(3)
--> 2024-02-29 00:00:00.000 | NULL

-- Refusals and failures
SELECT DATE_FORMAT(ts, 'b') FROM moments;
--! 1:8 The date pattern 'b' may not hold 'b'
SELECT DATE_FORMAT(d, 'yyyy') FROM moments;
--! 1:8 Argument 1 of DATE_FORMAT must be a timestamp, not DATE
SELECT TO_DATE(ts) FROM moments;
--! 1:8 Argument 1 of TO_DATE must be text, not TIMESTAMP(6)
SELECT TO_TIMESTAMP(1);
--! 1:8 Argument 1 of TO_TIMESTAMP must be text, not INT
SELECT TRY_TO_TIMESTAMP('x');
--! 1:8 Flink does not accept TRY_TO_TIMESTAMP
SELECT TRY_TO_DATE('x');
--! 1:8 Flink does not accept TRY_TO_DATE
