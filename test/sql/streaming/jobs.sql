-- options: {"mode":"streaming"}
SET 'setsql.clock' = '2026-01-01 00:00:00';
CREATE TABLE orders(id INT, product STRING);
CREATE TABLE shipped(id INT);
CREATE TABLE open_orders(id INT);
CREATE TABLE backlog(n BIGINT);
INSERT INTO orders VALUES (1, 'tea');

-- The second job reads the first one's sink.
INSERT INTO open_orders SELECT id FROM orders EXCEPT SELECT id FROM shipped;
INSERT INTO backlog SELECT COUNT(*) FROM open_orders;
CREATE TABLE products AS SELECT DISTINCT product FROM orders;
CREATE TABLE once(x INT);
INSERT INTO once SELECT 1 UNION SELECT 2;
SHOW JOBS;
--> job id STRING | job name STRING | status STRING | start time TIMESTAMP(3)
--> 1 | insert-into_open_orders | RUNNING | 2026-01-01 00:00:00.000
--> 2 | insert-into_backlog | RUNNING | 2026-01-01 00:00:00.000
--> 3 | insert-into_products | RUNNING | 2026-01-01 00:00:00.000
--> 4 | insert-into_once | FINISHED | 2026-01-01 00:00:00.000

INSERT INTO orders VALUES (2, 'tea'), (3, 'jam');
INSERT INTO shipped VALUES (1);
SET 'execution.runtime-mode' = 'batch';
SELECT * FROM open_orders;
--> id INT
--> 2
--> 3
SELECT * FROM backlog;
--> n BIGINT
--> 2

-- Changes flow in batch mode too.
UPDATE orders SET id = 4, product = 'oat' WHERE id = 3;
DELETE FROM shipped;
SELECT * FROM open_orders ORDER BY id;
--> id INT
--> 1
--> 2
--> 4
SELECT * FROM products;
--> product STRING
--> tea
--> oat
INSERT OVERWRITE orders VALUES (9, 'rye');
SELECT * FROM open_orders;
--> id INT
--> 9
TRUNCATE TABLE orders;
SELECT * FROM backlog;
--> n BIGINT
--> 0

DROP TABLE orders;
--! 1:1 Job 1 is running, and reads 'orders'
DROP TABLE backlog;
--! 1:1 Job 2 is running, and writes 'backlog'
DELETE FROM open_orders;
--! 1:1 Job 1 is running, and writes 'open_orders'

SET 'execution.runtime-mode' = 'streaming';
INSERT INTO orders SELECT * FROM orders;
--! 1:1 This job would feed itself: it reads 'orders', which it writes
INSERT INTO shipped SELECT CAST(n AS INT) FROM backlog;
--! 1:1 This job would feed itself: it reads 'backlog', which job 2 writes from this job's rows
INSERT OVERWRITE once SELECT id FROM orders;
--! 1:1 A streaming job cannot INSERT OVERWRITE

-- A job that fails as it starts leaves nothing behind.
INSERT INTO orders VALUES (5, 'tea');
INSERT INTO once SELECT CAST(product AS INT) FROM orders;
--! 1:25 Cannot cast 'tea' to INT
SELECT * FROM once;
--> x INT
--> +I | 1
--> +I | 2

STOP JOB '2';
STOP JOB '2';
--! 1:1 Job 2 is not running: it is CANCELED
STOP JOB '77';
--! 1:1 There is no job '77'
INSERT INTO orders VALUES (6, 'tea');
SELECT * FROM backlog;
--> n BIGINT
--> +I | 1
DROP TABLE backlog;
SHOW JOBS;
--> job id STRING | job name STRING | status STRING | start time TIMESTAMP(3)
--> 1 | insert-into_open_orders | RUNNING | 2026-01-01 00:00:00.000
--> 2 | insert-into_backlog | CANCELED | 2026-01-01 00:00:00.000
--> 3 | insert-into_products | RUNNING | 2026-01-01 00:00:00.000
--> 4 | insert-into_once | FINISHED | 2026-01-01 00:00:00.000
