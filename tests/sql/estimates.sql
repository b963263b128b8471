-- Narrow ranges in a million rows, with no setting changed. A fifth of the rows hold one value.
CREATE UNLOGGED TABLE t AS SELECT CASE WHEN i > 800000 THEN 42 ELSE (i - 400000)::lexint ^ 3 END AS n FROM generate_series(1, 1000000) i;
ANALYZE t;
CREATE FUNCTION estimate(low int, rows int) RETURNS float8 LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
    EXECUTE format('EXPLAIN (FORMAT json) SELECT * FROM t WHERE n BETWEEN %s AND %s', low::lexint ^ 3, (low + rows - 1)::lexint ^ 3) INTO plan;
    RETURN (plan #>> '{0, Plan, Plan Rows}')::float8 / rows;
END $$;
SELECT bool_and(estimate(low, rows) BETWEEN 0.5 AND 2)
FROM generate_series(-399000, 390000, 19997) low, unnest('{5000, 8000}'::int[]) rows WHERE low NOT BETWEEN -8000 AND 4;  --> t
SELECT most_common_vals, cardinality(histogram_bounds::text::lexint[]) FROM pg_stats WHERE tablename = 't';  --> {42} | 501

-- A target that was set still counts, and columns with few or no values have no histogram.
CREATE TABLE small AS SELECT i::lexint AS low, i::lexint AS high, NULL::lexint AS nothing, (i % 2)::lexint AS two,
    CASE WHEN i > 3 THEN 1e2000::lexint + i ELSE i END AS long FROM generate_series(1, 3000) i;
ALTER TABLE small ALTER low SET STATISTICS 10, ALTER high SET STATISTICS 1000;
ANALYZE small;
SELECT string_agg(concat(attname, cardinality(histogram_bounds::text::lexint[])), ' ' ORDER BY attname) FROM pg_stats WHERE tablename = 'small';
--> high1001 long501 low51 nothing two
