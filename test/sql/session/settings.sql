SET 'table.exec.state.ttl' = '10 s';
SET 'table.exec.state.ttl';
--> key STRING | value STRING
--> table.exec.state.ttl | 10 s
SET 'table.exec.state.ttl' = 'soon';
--! 1:1 'table.exec.state.ttl' takes a duration such as '10 s', not 'soon'
RESET 'table.exec.state.ttl';
SET 'table.exec.state.ttl';
--> key STRING | value STRING
--> table.exec.state.ttl | 0 ms
SET 'setsql.clock' = '2026-02-30 00:00:00';
--! 1:1 'setsql.clock' takes 'system' or a time such as '2026-01-01 00:00:10', not '2026-02-30 00:00:00'
SET 'setsql.clocks' = 'system';
--! 1:1 Unknown setting 'setsql.clocks'
SET 'execution.runtime-mode' = 'sometimes';
--! 1:1 'execution.runtime-mode' takes 'batch' or 'streaming', not 'sometimes'

-- A key that only tunes a cluster is kept. One that would change the rows is refused.
SET 'parallelism.default' = '4';
SET 'parallelism.default';
--> key STRING | value STRING
--> parallelism.default | 4
SET 'table.local-time-zone' = 'Europe/Berlin';
--! 1:1 'table.local-time-zone' takes only 'UTC', the zone in which setsql computes, not 'Europe/Berlin'
SET 'spark.sql.ansi.enabled' = 'false';
--! 1:1 'spark.sql.ansi.enabled' takes only 'true': setsql follows Spark's ANSI mode, not 'false'
