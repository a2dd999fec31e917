-- options: {"dialect":"spark","strict":true}
-- Dates read and written by patterns.
-- Spark 4.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW moments AS
SELECT CAST(s AS DATE) AS d, CAST(s AS TIMESTAMP) AS ts
FROM (VALUES ('2024-02-29 13:05:09.123456'), ('1969-12-28 23:59:59.5'), ('2021-01-01 00:00:00'), (CAST(NULL AS STRING))) AS v(s);

SELECT DATE_FORMAT(ts, 'yy M d H m s SSS') AS u, DATE_FORMAT(ts, 'EEE EEEE MMM MMMM a hh D') AS v FROM moments;
--> u STRING | v STRING
--> 24 2 29 13 5 9 123 | Thu Thursday Feb February PM 01 60
--> 69 12 28 23 59 59 500 | Sun Sunday Dec December PM 11 362
--> 21 1 1 0 0 0 000 | Fri Friday Jan January AM 12 1
--> NULL | NULL
SELECT DATE_FORMAT(ts, 'SSSSSS Q G k K') AS u, DATE_FORMAT(ts, "yyyy-MM-dd'T'HH XXX Z z") AS v FROM moments;
--> u STRING | v STRING
--> 123456 1 AD 13 1 | 2024-02-29T13 Z +0000 UTC
--> 500000 4 AD 23 11 | 1969-12-28T23 Z +0000 UTC
--> 000000 1 AD 24 0 | 2021-01-01T00 Z +0000 UTC
--> NULL | NULL
SELECT DATE_FORMAT(d, 'yyyy') AS u FROM moments;
--> u STRING
--> 2024
--> 1969
--> 2021
--> NULL
SELECT DATE_FORMAT('2024-02-29 13:05:09', 'yyyy/MM') AS u, DATE_FORMAT('2024-02-29', 'yyyy/MM') AS v;
--> u STRING | v STRING
--> 2024/02 | 2024/02
SELECT TO_DATE('2024-02-29 10:00:00') AS u, TO_DATE('29/02/2024', 'dd/MM/yyyy') AS v;
--> u DATE | v DATE
--> 2024-02-29 | 2024-02-29
SELECT TO_DATE('20240229', 'yyyyMMdd') AS u, TO_DATE('feb 2024', 'MMM yyyy') AS v;
--> u DATE | v DATE
--> 2024-02-29 | 2024-02-01
SELECT TO_DATE(ts) AS u FROM moments;
--> u DATE
--> 2024-02-29
--> 1969-12-28
--> 2021-01-01
--> NULL
SELECT TO_TIMESTAMP('2024-02-29') AS u, TO_TIMESTAMP('2024-02-29 13:05:09.123456') AS v;
--> u TIMESTAMP | v TIMESTAMP
--> 2024-02-29 00:00:00 | 2024-02-29 13:05:09.123456
SELECT TO_TIMESTAMP('29/02/24 01:05 PM', 'dd/MM/yy hh:mm a') AS u;
--> u TIMESTAMP
--> 2024-02-29 13:05:00
SELECT TO_TIMESTAMP('2024-02-29 13:05:09.12', 'yyyy-MM-dd HH:mm:ss.SSS') AS u;
--> u TIMESTAMP
--> 2024-02-29 13:05:09.12
SELECT TO_TIMESTAMP('2024-02-29 13:05:09.123456', 'yyyy-MM-dd HH:mm:ss.SSSSSS') AS u;
--> u TIMESTAMP
--> 2024-02-29 13:05:09.123456
SELECT TO_TIMESTAMP('2024-02-29', 'yyyy-MM-dd') AS u, TO_TIMESTAMP(1) AS v, TRY_TO_TIMESTAMP('x') AS w;
--> u TIMESTAMP | v TIMESTAMP | w TIMESTAMP
--> 2024-02-29 00:00:00 | 1970-01-01 00:00:01 | NULL
SELECT TRY_TO_DATE('x') AS u, TO_TIMESTAMP_NTZ('2024-02-29') AS v;
--> u DATE | v TIMESTAMP_NTZ
--> NULL | 2024-02-29 00:00:00

-- Refusals and failures
SELECT DATE_FORMAT(ts, 'YYYY w') FROM moments;
--! 1:8 The date pattern 'YYYY w' may not hold 'YYYY'
SELECT DATE_FORMAT(ts, 'b') FROM moments;
--! 1:8 The date pattern 'b' may not hold 'b'
SELECT DATE_FORMAT('x', 'yyyy/MM');
--! 1:8 Cannot cast 'x' to TIMESTAMP
SELECT TO_DATE('x');
--! 1:8 Cannot cast 'x' to DATE
SELECT TO_DATE('2023-02-29');
--! 1:8 Cannot cast '2023-02-29' to DATE
SELECT TO_DATE('30/02/2024', 'dd/MM/yyyy');
--! 1:8 '30/02/2024' does not fit the pattern 'dd/MM/yyyy'
SELECT TO_DATE('1/2/2024', 'dd/MM/yyyy');
--! 1:8 '1/2/2024' does not fit the pattern 'dd/MM/yyyy'
SELECT TO_DATE('x', 'yyyyMMdd');
--! 1:8 'x' does not fit the pattern 'yyyyMMdd'
SELECT TO_TIMESTAMP('x', 'yyyy');
--! 1:8 'x' does not fit the pattern 'yyyy'
