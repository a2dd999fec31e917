-- options: {"dialect":"spark","strict":true}
-- Spark 4.3 confirmed the types and values, and refuses what is refused here.
CREATE TEMPORARY VIEW n(x) AS VALUES (-100), (27), (3), (NULL);
SELECT SUM(x) s, AVG(x) a, STDDEV(x) d, VAR_POP(x) v, SKEWNESS(x) sk, KURTOSIS(x) k, MEDIAN(x) m FROM n;
--> s BIGINT | a DOUBLE | d DOUBLE | v DOUBLE | sk DOUBLE | k DOUBLE | m DOUBLE
--> -70 | -23.333333333333332 | 67.47098141670486 | 3034.8888888888887 | -0.607790513134764 | -1.5 | 3.0
SELECT CORR(x, x) c, COVAR_POP(x, x) p, COVAR_SAMP(x, x) s FROM n;
--> c DOUBLE | p DOUBLE | s DOUBLE
--> 1.0 | 3034.8888888888887 | 4552.333333333333
SELECT BIT_AND(x) a, BIT_OR(x) o, BIT_XOR(x) e, EVERY(x > 1) al, ANY(x > 1) an, COUNT_IF(x > 1) c, COUNT(x, x) n FROM n;
--> a INT | o INT | e INT | al BOOLEAN | an BOOLEAN | c BIGINT | n BIGINT
--> 0 | -97 | -124 | false | true | 2 | 3
SELECT FIRST(x) f, LAST(x) l, LAST(x, true) p, MIN_BY(x, -x) mi, MAX_BY(x, -x) ma, LISTAGG(x) t, STRING_AGG(x, '-') u FROM n;
--> f INT | l INT | p INT | mi INT | ma INT | t STRING | u STRING
--> -100 | NULL | 3 | 27 | -100 | -100273 | -100-27-3
SELECT SUM(x) s, AVG(x) a FROM VALUES (CAST(1.25 AS DECIMAL(5, 2))), (2.50), (3.11) AS t(x);
--> s DECIMAL(15, 2) | a DECIMAL(9, 6)
--> 6.86 | 2.286667
SELECT SUM(x) s, AVG(x) a, MAX(x) m FROM VALUES ('1'), ('2.5'), ('10') AS t(x);
--> s DOUBLE | a DOUBLE | m STRING
--> 13.5 | 4.5 | 2.5
SELECT SUM(x) s, MIN(x) lo, MAX(x) hi FROM VALUES (1D), (CAST('NaN' AS DOUBLE)), (2D) AS t(x);
--> s DOUBLE | lo DOUBLE | hi DOUBLE
--> NaN | 1.0 | NaN
SELECT SUM(INTERVAL '1' DAY) s, AVG(INTERVAL '1' DAY) a, AVG(INTERVAL '1' MONTH) m FROM n;
--> s INTERVAL DAY | a INTERVAL DAY TO SECOND | m INTERVAL YEAR TO MONTH
--> INTERVAL '4' DAY | INTERVAL '1 00:00:00' DAY TO SECOND | INTERVAL '0-1' YEAR TO MONTH
SELECT SUM(NULL) s, MIN(NULL) m, COUNT(NULL) c FROM n;
--> s DOUBLE | m VOID | c BIGINT
--> NULL | NULL | 0

CREATE TEMPORARY VIEW big(x) AS VALUES (9223372036854775807), (9223372036854775807), (1);
SELECT TRY_SUM(x) s, AVG(x) a FROM big;
--> s BIGINT | a DOUBLE
--> NULL | 6.1489146912365169E18
SELECT SUM(x) FROM big;
--! 1:8 SUM overflows its type
SELECT SUM(x > 1) FROM n;
--! 1:8 SUM takes a number, not BOOLEAN
SELECT EVERY(x) FROM n;
--! 1:8 EVERY takes a BOOLEAN, not INT
SELECT BIT_AND(1.5) FROM n;
--! 1:8 BIT_AND takes an integer, not DECIMAL
