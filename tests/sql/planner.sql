-- Partition pruning
CREATE TABLE ranges (n lexint) PARTITION BY RANGE (n);
CREATE TABLE range_low PARTITION OF ranges FOR VALUES FROM (MINVALUE) TO (1e30);
CREATE TABLE range_high PARTITION OF ranges FOR VALUES FROM (1e30) TO (MAXVALUE);
INSERT INTO ranges VALUES (-5), (1e30) RETURNING tableoid::regclass;
--> range_low
--> range_high
EXPLAIN SELECT * FROM ranges WHERE n > 1e31;
--> contains range_high
--> omits range_low
SET plan_cache_mode = force_generic_plan;
PREPARE find (bigint) AS SELECT * FROM ranges WHERE n = $1;
EXPLAIN EXECUTE find (1);  --> contains Subplans Removed: 1

CREATE TABLE lists (n lexint) PARTITION BY LIST (n);
CREATE TABLE list_some PARTITION OF lists FOR VALUES IN (1, 18446744073709551616);
CREATE TABLE list_rest PARTITION OF lists DEFAULT;
EXPLAIN SELECT * FROM lists WHERE n = '0x10000000000000000';
--> contains list_some
--> omits list_rest

CREATE TABLE hashes (n lexint) PARTITION BY HASH (n);
CREATE TABLE hash_0 PARTITION OF hashes FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE hash_1 PARTITION OF hashes FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO hashes SELECT generate_series(1, 1000);
SELECT count(*) BETWEEN 450 AND 550 FROM hash_0;  --> t
EXPLAIN SELECT * FROM hashes WHERE n = 7;  --> omits Append
SELECT * FROM hashes WHERE n = 7;  --> 7

-- Hash indexes and partitions store these results, so they can never change.
SELECT lexint_hash(42) = hashtext('# 42'), lexint_hash_extended(42, 7) = hashtextextended('# 42', 7);  --> t | t

-- Row estimates, as a ratio to the true count
CREATE TABLE t AS SELECT CASE WHEN i % 5 = 0 THEN 42 ELSE (i - 10000)::lexint ^ 9 END AS n FROM generate_series(1, 30000) i;
ANALYZE t;
CREATE FUNCTION accuracy(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
    EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) SELECT 1 FROM ' || query INTO plan;
    RETURN round((plan #>> '{0, Plan, Plan Rows}')::numeric / (plan #>> '{0, Plan, Actual Rows}')::numeric, 1);
END $$;
SELECT accuracy('t WHERE n = 42'), accuracy('t WHERE n <> 42'), accuracy('t WHERE n = 512');  --> 1.0 | 1.0 | 1.0
SELECT accuracy('t WHERE n < 0'), accuracy('t WHERE n >= 1e36'), accuracy('t WHERE n BETWEEN -1e33 AND 1e35');  --> 1.0 | 1.0 | 1.0
SELECT accuracy('t GROUP BY n'), accuracy('t JOIN hashes USING (n)') BETWEEN 0.5 AND 6;  --> 1.0 | t
