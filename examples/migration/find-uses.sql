-- Makes the view to_check, which lists what depends on the columns in your table converting (tab, col):
--
-- - the objects that use those columns or their tables' whole rows, including through partitions and views;
-- - the columns' domains, and other columns of those domains;
-- - the functions that take or return a numeric, or whose text mentions one of the columns or views.
--
-- Read the definition of each object whose `divides` is true. convert.sql shows a whole conversion.
CREATE TEMP VIEW to_check AS WITH RECURSIVE
family (tab, col) AS (
    SELECT tab::regclass::oid, col::name FROM converting
    UNION SELECT inhrelid, col FROM family JOIN pg_inherits ON inhparent = tab
),
columns AS (SELECT a.* FROM pg_attribute a JOIN family ON (attrelid, attname) = (tab, col)),
domains (id) AS (
    SELECT t.oid FROM pg_type t JOIN columns ON t.oid = atttypid WHERE typtype = 'd'
    UNION SELECT b.oid FROM domains JOIN pg_type t ON t.oid = id JOIN pg_type b ON b.oid = t.typbasetype WHERE b.typtype = 'd'
),
users (catalog, id) AS (
    SELECT classid, objid FROM pg_depend JOIN columns ON refobjid = attrelid
        LEFT JOIN pg_rewrite r ON (r.tableoid, r.oid) = (classid, objid)
        WHERE refclassid = 'pg_class'::regclass AND (refobjsubid = attnum OR r.ev_action ~ ':varattno 0 ')
    UNION SELECT classid, objid FROM users JOIN pg_rewrite r ON (r.tableoid, r.oid) = (catalog, id)
        JOIN pg_depend ON (refclassid, refobjid) = ('pg_class'::regclass, ev_class) AND deptype IN ('n', 'a')
),
words (word) AS (
    SELECT attname FROM columns
    UNION SELECT relname FROM users JOIN pg_rewrite r ON (r.tableoid, r.oid) = (catalog, id) JOIN pg_class c ON c.oid = ev_class
),
found (catalog, id) AS (
    TABLE users
    UNION SELECT 'pg_class'::regclass, partrelid FROM pg_partitioned_table JOIN columns ON attrelid = partrelid
        WHERE attnum = ANY (partattrs) OR partexprs ~ format(':varattno %s ', attnum)
    UNION SELECT 'pg_type'::regclass, id FROM domains
    UNION SELECT classid, objid FROM pg_depend JOIN domains ON (refclassid, refobjid) = ('pg_type'::regclass, id)
        WHERE deptype <> 'i' AND (classid, objid, objsubid) NOT IN (SELECT 'pg_class'::regclass, attrelid, attnum FROM columns)
        AND (classid, objid) NOT IN (SELECT 'pg_class'::regclass, ev_class FROM pg_rewrite)
    UNION SELECT p.tableoid, p.oid FROM pg_proc p
        WHERE pronamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema') AND prokind IN ('f', 'p')
        AND NOT EXISTS (SELECT FROM pg_depend WHERE (classid, objid, deptype) = (p.tableoid, p.oid, 'e'))
        AND ('{numeric, "numeric[]"}'::regtype[]::oid[] && (coalesce(proallargtypes, proargtypes::oid[]) || prorettype)
            OR ARRAY(SELECT lower(word) FROM words) && regexp_split_to_array(lower(prosrc), '\W+'))
)
SELECT replace(pg_describe_object(catalog, id, 0), 'rule _RETURN on ', '') AS object,
    coalesce(definition ~ '/', false) AS divides, definition
FROM found, LATERAL (SELECT CASE catalog::regclass::text
    WHEN 'pg_rewrite' THEN pg_get_ruledef(id)
    WHEN 'pg_constraint' THEN pg_get_constraintdef(id)
    WHEN 'pg_class' THEN coalesce(pg_get_indexdef(id), pg_get_partkeydef(id))
    WHEN 'pg_proc' THEN (SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid = id AND prokind <> 'a')
    WHEN 'pg_trigger' THEN pg_get_triggerdef(id)
    WHEN 'pg_attrdef' THEN (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE oid = id)
    WHEN 'pg_policy' THEN (SELECT concat_ws(' ', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
        FROM pg_policy WHERE oid = id)
END AS definition) d
WHERE coalesce(definition, '') NOT LIKE 'NOT NULL%';
