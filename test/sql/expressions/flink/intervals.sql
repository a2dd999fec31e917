-- options: {"dialect":"flink","strict":true}
-- Intervals and date arithmetic.
-- Flink 2.3 gave these values and types, and refused what is refused here.

CREATE TEMPORARY VIEW moments AS
SELECT CAST(s AS DATE) AS d, CAST(s AS TIMESTAMP) AS ts
FROM (VALUES ('2024-02-29 13:05:09.123456'), ('1969-12-28 23:59:59.5'), ('2021-01-01 00:00:00'), (CAST(NULL AS STRING))) AS v(s);

SELECT d + INTERVAL '1' YEAR AS u, d + INTERVAL '25' HOUR AS v, d - INTERVAL '1' HOUR AS w FROM moments;
--> u DATE | v DATE | w DATE
--> 2025-02-28 | 2024-03-01 | 2024-02-29
--> 1970-12-28 | 1969-12-29 | 1969-12-28
--> 2022-01-01 | 2021-01-02 | 2021-01-01
--> NULL | NULL | NULL
SELECT d + INTERVAL '1 12' DAY TO HOUR AS u, INTERVAL '1' DAY + d AS v, ts - INTERVAL '1' MONTH AS w FROM moments;
--> u DATE | v DATE | w TIMESTAMP(6)
--> 2024-03-01 | 2024-03-01 | 2024-01-29 13:05:09.123456
--> 1969-12-29 | 1969-12-29 | 1969-11-28 23:59:59.500000
--> 2021-01-02 | 2021-01-02 | 2020-12-01 00:00:00.000000
--> NULL | NULL | NULL
SELECT ts + INTERVAL '1.5' SECOND AS u FROM moments;
--> u TIMESTAMP(6)
--> 2024-02-29 13:05:10.623456
--> 1969-12-29 00:00:01.000000
--> 2021-01-01 00:00:01.500000
--> NULL
SELECT TIMESTAMP '2024-01-01 00:00:00' + INTERVAL '1.5' SECOND AS u, TIME '23:30:00' + INTERVAL '1' HOUR AS v;
--> u TIMESTAMP(0) | v TIME(0)
--> 2024-01-01 00:00:01 | 00:30:00
SELECT TIME '10:30:00' + INTERVAL '1' HOUR AS u, INTERVAL '1' DAY + INTERVAL '2' HOUR AS v;
--> u TIME(0) | v INTERVAL DAY TO HOUR
--> 11:30:00 | +1 02:00:00.000
SELECT INTERVAL '1' YEAR - INTERVAL '2' MONTH AS u, INTERVAL '1' DAY * 3 AS v, -INTERVAL '1' DAY AS w;
--> u INTERVAL YEAR TO MONTH | v INTERVAL DAY TO SECOND | w INTERVAL DAY
--> +0-10 | +3 00:00:00.000 | -1 00:00:00.000
SELECT INTERVAL '1' DAY > INTERVAL '23' HOUR AS u, INTERVAL '100' DAY(3) AS v, INTERVAL 1 DAY AS w;
--> u BOOLEAN | v INTERVAL DAY | w INTERVAL DAY
--> TRUE | +100 00:00:00.000 | +1 00:00:00.000
SELECT INTERVAL -1 DAY AS u, INTERVAL '1' DAYS AS v, INTERVAL 2 WEEKS AS w, INTERVAL '2' WEEK AS x;
--> u INTERVAL DAY | v INTERVAL DAY | w INTERVAL DAY | x INTERVAL DAY
--> -1 00:00:00.000 | +1 00:00:00.000 | +14 00:00:00.000 | +14 00:00:00.000
SELECT INTERVAL '1' QUARTER AS u, INTERVAL '1:30' HOUR TO MINUTE AS v, INTERVAL '1:30.25' MINUTE TO SECOND AS w;
--> u INTERVAL MONTH | v INTERVAL HOUR TO MINUTE | w INTERVAL MINUTE TO SECOND
--> +0-03 | +0 01:30:00.000 | +0 00:01:30.250
SELECT INTERVAL -'1' DAY AS u, INTERVAL '5' SECOND AS v, INTERVAL '5' HOUR AS w, INTERVAL '14' MONTH AS x;
--> u INTERVAL DAY | v INTERVAL SECOND | w INTERVAL HOUR | x INTERVAL MONTH
--> -1 00:00:00.000 | +0 00:00:05.000 | +0 05:00:00.000 | +1-02
SELECT TIMESTAMPADD(MONTH, 1, ts) AS u FROM moments;
--> u TIMESTAMP(6)
--> 2024-03-29 13:05:09.123456
--> 1970-01-28 23:59:59.500000
--> 2021-02-01 00:00:00.000000
--> NULL
SELECT TIMESTAMPADD(MINUTE, 1, TIME '10:00:00') AS u;
--> u TIME(0)
--> 10:01:00
SELECT TIMESTAMPDIFF(DAY, DATE '2024-01-01', d) AS u, TIMESTAMPDIFF(MONTH, DATE '2024-01-31', d) AS v FROM moments;
--> u INT | v INT
--> 59 | 1
--> -19727 | -649
--> -1095 | -36
--> NULL | NULL
SELECT TIMESTAMPDIFF(MONTH, d, DATE '2024-01-31') AS u, TIMESTAMPDIFF(HOUR, d, ts) AS v FROM moments;
--> u INT | v INT
--> -1 | 13
--> 649 | 23
--> 36 | 0
--> NULL | NULL
SELECT TIMESTAMPDIFF(MONTH, TIMESTAMP '2024-01-15 10:00:00', TIMESTAMP '2024-02-15 09:00:00') AS u;
--> u INT
--> 0
SELECT TO_TIMESTAMP_LTZ(1500, 3) AS u, TO_TIMESTAMP_LTZ(15, 0) AS v, TO_TIMESTAMP_LTZ(15) AS w;
--> u TIMESTAMP_LTZ(3) | v TIMESTAMP_LTZ(3) | w TIMESTAMP_LTZ(3)
--> 1970-01-01 00:00:01.500 | 1970-01-01 00:00:15.000 | 1970-01-01 00:00:00.015
SELECT FROM_UNIXTIME(86400) AS u, FROM_UNIXTIME(86400, 'yyyy/MM/dd') AS v, UNIX_TIMESTAMP('2024-01-01 00:00:01') AS w;
--> u STRING | v STRING | w BIGINT
--> 1970-01-02 00:00:00 | 1970/01/02 | 1704067201
SELECT UNIX_TIMESTAMP('2024-01-01', 'yyyy-MM-dd') AS u, UNIX_TIMESTAMP('x') AS v, UNIX_TIMESTAMP('2024-01-01') AS w;
--> u BIGINT | v BIGINT | w BIGINT
--> 1704067200 | -9223372036854775808 | -9223372036854775808
SELECT UNIX_TIMESTAMP() > 0 AS u, CONVERT_TZ('2024-07-01 00:00:00', 'UTC', 'Europe/Paris') AS v;
--> u BOOLEAN | v STRING
--> TRUE | 2024-07-01 02:00:00

-- Refusals and failures
SELECT TIME '10:30:00' - TIME '09:00:00';
--! 1:8 Flink does not accept one date or time minus another
SELECT d + 1 FROM moments;
--! 1:8 Flink does not accept a DATE plus or minus a number
SELECT 1 + d FROM moments;
--! 1:8 Flink does not accept a DATE plus or minus a number
SELECT d - 1 FROM moments;
--! 1:8 Flink does not accept a DATE plus or minus a number
SELECT 1.5 * INTERVAL '1' DAY;
--! 1:8 Flink does not accept a fraction of an interval
SELECT INTERVAL '1' DAY / 7;
--! 1:8 Flink does not accept a fraction of an interval
SELECT INTERVAL '1' YEAR / 5;
--! 1:8 Flink does not accept a fraction of an interval
SELECT INTERVAL '1' MONTH * 1.5;
--! 1:8 Flink does not accept a fraction of an interval
SELECT INTERVAL '1' DAY / INTERVAL '1' HOUR;
--! 1:8 Cannot apply / to INTERVAL DAY and INTERVAL HOUR
SELECT ABS(INTERVAL '-1' DAY);
--! 1:8 Argument 1 of ABS must be a number, not INTERVAL DAY
SELECT INTERVAL '100' DAY;
--! 1:8 Flink does not accept an interval of this many digits
SELECT INTERVAL '100' MINUTE;
--! 1:8 Flink does not accept an interval of this many digits
SELECT INTERVAL '1.5' DAY;
--! 1:8 '1.5' is not a valid interval of DAY
SELECT INTERVAL 'x' DAY;
--! 1:8 'x' is not a valid interval of DAY
SELECT INTERVAL 1 DAY 2 HOURS;
--! 1:8 Flink does not accept an interval of several units, or with its unit in the quotes
SELECT INTERVAL 1 YEAR 2 MONTHS;
--! 1:8 Flink does not accept an interval of several units, or with its unit in the quotes
SELECT INTERVAL '1 day';
--! 1:8 Flink does not accept an interval of several units, or with its unit in the quotes
SELECT INTERVAL '2 hours 30 minutes';
--! 1:8 Flink does not accept an interval of several units, or with its unit in the quotes
SELECT INTERVAL 5 MILLISECONDS;
--! 1:8 Flink does not accept the unit MILLISECOND
SELECT INTERVAL '5' MILLISECOND;
--! 1:8 Flink does not accept the unit MILLISECOND
SELECT INTERVAL '1' MONTH TO DAY;
--! 1:8 '1' is not a valid interval of MONTH TO DAY
SELECT TIMESTAMPADD(FOO, 1, ts) FROM moments;
--! 1:8 Unknown unit of time 'FOO'
SELECT DATEDIFF(d, DATE '2024-01-01') FROM moments;
--! 1:8 Flink does not accept DATEDIFF
SELECT DATE_DIFF(d, d) FROM moments;
--! 1:8 Flink does not accept DATE_DIFF
SELECT UNIX_TIMESTAMP(ts) FROM moments;
--! 1:8 Argument 1 of UNIX_TIMESTAMP must be text, not TIMESTAMP(6)
