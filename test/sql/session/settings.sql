SET 'table.exec.state.ttl' = '10 s';
SET 'table.exec.state.ttl';
SET 'table.exec.state.ttl' = 'soon';
RESET 'table.exec.state.ttl';
SET 'table.exec.state.ttl';
SET 'setsql.clock' = '2026-02-30 00:00:00';
SET 'setsql.clocks' = 'system';
SET 'execution.runtime-mode' = 'sometimes';

-- A key that only tunes a cluster is kept. One that would change the rows is refused.
SET 'parallelism.default' = '4';
SET 'parallelism.default';
SET 'table.local-time-zone' = 'Europe/Berlin';
SET 'spark.sql.ansi.enabled' = 'false';
