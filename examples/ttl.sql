-- A state TTL changes answers. The clock is pinned, so the script need not wait.
SET 'execution.runtime-mode' = 'streaming';
SET 'setsql.clock' = '2026-01-01 00:00:00';

CREATE TABLE web(visitor STRING);
CREATE TABLE shop(visitor STRING);
CREATE TABLE remembered(visitor STRING);
CREATE TABLE forgotten(visitor STRING);

-- The same query twice. A job keeps the TTL that was set when it started.
INSERT INTO remembered SELECT visitor FROM web UNION SELECT visitor FROM shop;
SET 'table.exec.state.ttl' = '10 s';
INSERT INTO forgotten SELECT visitor FROM web UNION SELECT visitor FROM shop;

INSERT INTO web VALUES ('ana'), ('bo');

-- After 5 seconds both jobs still know bo, and his entry's 10 seconds start again.
SET 'setsql.clock' = '2026-01-01 00:00:05';
INSERT INTO shop VALUES ('bo');

-- After 12 seconds job 2 has forgotten ana.
SET 'setsql.clock' = '2026-01-01 00:00:12';
SHOW STATE;
INSERT INTO shop VALUES ('ana'), ('bo');

SET 'execution.runtime-mode' = 'batch';
SELECT * FROM remembered;
SELECT * FROM forgotten;

ASSERT (SELECT * FROM remembered) EQUALS (VALUES ('ana'), ('bo'));
ASSERT (SELECT * FROM forgotten) EQUALS (VALUES ('ana'), ('bo'), ('ana'));
