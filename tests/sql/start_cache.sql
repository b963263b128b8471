-- A statement caches the first bytes of the out-of-line values that it has fetched. Each step here
-- changes those values within one statement, and then checks every way of reading against numeric.
CREATE TABLE t (id int, n lexint, x numeric);
CREATE PROCEDURE fill(rows int) LANGUAGE sql AS $$
    INSERT INTO t SELECT i, x, x FROM (SELECT i, (lexint_random(1e2499, 9e2499) * (1 - i % 2 * 2) * 10::lexint ^ (i % 3 / 2 * 3000))::numeric AS x
        FROM generate_series(1, rows) i OFFSET 0) s
$$;
CREATE PROCEDURE verify() LANGUAGE plpgsql AS $$ BEGIN
    ASSERT (SELECT (max(n)::numeric, min(n)::numeric, sum(n)::numeric) = (max(x), min(x), sum(x)) FROM t);
    ASSERT (SELECT bool_and(n::text = x::text AND n = x AND sign(n) = sign(x)) FROM t);
    ASSERT (SELECT array_agg(id ORDER BY n) = array_agg(id ORDER BY x) FROM t);
END $$;

DO $$ BEGIN
    CALL fill(300); CALL verify();
    UPDATE t SET n = -n, x = -x WHERE id % 3 = 0; CALL verify();
    BEGIN
        UPDATE t SET n = n * 2, x = x * 2; CALL verify();
        RAISE division_by_zero;
    EXCEPTION WHEN division_by_zero THEN END;
    CALL verify();
    TRUNCATE t; CALL fill(5); CALL verify();
    -- A table that is new in this transaction is cut short in place.
    CALL fill(300); CALL verify();
    TRUNCATE t; CALL fill(5); CALL verify();
    BEGIN
        TRUNCATE t; CALL fill(300); CALL verify();
        RAISE division_by_zero;
    EXCEPTION WHEN division_by_zero THEN END;
    CALL verify();
    -- CLUSTER rewrites a table as VACUUM FULL does. The values move, and keep their IDs.
    TRUNCATE t; CALL fill(300); CALL verify();
    COMMIT;
    DELETE FROM t WHERE id % 5 > 0; COMMIT; CALL verify();
    CREATE INDEX backward ON t (id DESC); CLUSTER t USING backward; CALL verify();
END $$;

TRUNCATE t; CALL fill(300); CALL verify();
DELETE FROM t WHERE id % 2 = 0 OR id > 200;
VACUUM t;
CALL verify();
-- New values fill the gaps.
UPDATE t SET n = n + 1, x = x + 1; CALL verify();
VACUUM FULL t;
CALL verify();

SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0; SET parallel_leader_participation = off;
EXPLAIN SELECT max(n) FROM t;  --> contains Gather
SELECT max(n) = max(x) AND min(n) = min(x) FROM t;  --> t
SELECT ARRAY(SELECT id FROM t ORDER BY n) = ARRAY(SELECT id FROM t ORDER BY x);  --> t
RESET ALL;

-- A temporary table's pages are in the session's own buffers.
CREATE TEMP TABLE t (LIKE public.t);
DISCARD PLANS;
CALL fill(300); CALL verify();
SELECT count(*) FROM pg_temp.t;  --> 300
