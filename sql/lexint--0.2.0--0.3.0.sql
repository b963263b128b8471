-- Updates lexint from 0.2.0 to 0.3.0. Stored values and indexes stay as they are.

-- Operands

CREATE FUNCTION lexint_bound_to_jsonb(n lexint_bound) RETURNS jsonb
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN lexint_to_jsonb(lexint_from_bound(n));
COMMENT ON FUNCTION lexint_bound_to_jsonb(lexint_bound) IS 'convert a compared value to jsonb';

CREATE CAST (lexint_bound AS jsonb) WITH FUNCTION lexint_bound_to_jsonb(lexint_bound);
COMMENT ON CAST (lexint_bound AS jsonb) IS 'as a lexint';

ALTER FUNCTION lexint_div_decimal(lexint, lexint_decimal) SUPPORT lexint_decimal_support;
ALTER FUNCTION lexint_decimal_div(lexint_decimal, lexint) SUPPORT lexint_decimal_support;

-- Floats

CREATE OR REPLACE FUNCTION lexint_add_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_add_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_add(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_add_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_sub_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_sub_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_sub(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sub_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_mul_float(a lexint, b lexint_float) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_mul_float_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_float_mul(a lexint_float, b lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_mul_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION cbrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_cbrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION cbrt(lexint) IS 'cube root';

CREATE FUNCTION exp(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN exp(n::float8);
COMMENT ON FUNCTION exp(lexint) IS 'exponential';

CREATE FUNCTION float8(n lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN n::float8;
COMMENT ON FUNCTION float8(lexint) IS 'nearest float';

CREATE FUNCTION to_timestamp(n lexint) RETURNS timestamptz
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN to_timestamp(n::float8);
COMMENT ON FUNCTION to_timestamp(lexint) IS 'time at seconds since 1970';

CREATE FUNCTION lexint_mul_interval(a lexint, b interval) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 * b;
COMMENT ON FUNCTION lexint_mul_interval(lexint, interval) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = interval, FUNCTION = lexint_mul_interval);
COMMENT ON OPERATOR * (lexint, interval) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_mul(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a * b::float8;
COMMENT ON FUNCTION lexint_interval_mul(interval, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_mul);
COMMENT ON OPERATOR * (interval, lexint) IS 'multiple of an interval';

CREATE FUNCTION lexint_interval_div(a interval, b lexint) RETURNS interval
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a / b::float8;
COMMENT ON FUNCTION lexint_interval_div(interval, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = interval, RIGHTARG = lexint, FUNCTION = lexint_interval_div);
COMMENT ON OPERATOR / (interval, lexint) IS 'part of an interval';

-- Bases

COMMENT ON FUNCTION lexint_to_base(lexint, integer) IS 'digits in a base from 2 to 62';
COMMENT ON FUNCTION lexint_from_base(text, integer) IS 'read digits in a base from 2 to 62';

-- UUIDs, addresses and bit strings as unsigned numbers, with the most significant bit first.

CREATE FUNCTION lexint(uuid) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(uuid) IS 'convert uuid to lexint';

CREATE CAST (uuid AS lexint) WITH FUNCTION lexint(uuid);
COMMENT ON CAST (uuid AS lexint) IS 'its 128 bits, unsigned';

CREATE FUNCTION lexint_to_uuid(lexint) RETURNS uuid
    AS 'MODULE_PATHNAME', 'lexint_to_uuid_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_uuid(lexint) IS 'convert lexint to uuid';

CREATE CAST (lexint AS uuid) WITH FUNCTION lexint_to_uuid(lexint);
COMMENT ON CAST (lexint AS uuid) IS 'exact, or out of range';

CREATE FUNCTION lexint(inet) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(inet) IS 'convert inet to lexint';

CREATE CAST (inet AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (inet AS lexint) IS 'the address, without its netmask';

CREATE CAST (cidr AS lexint) WITH FUNCTION lexint(inet);
COMMENT ON CAST (cidr AS lexint) IS 'the network''s first address';

CREATE FUNCTION lexint_to_inet(n lexint, family integer) RETURNS inet
    AS 'MODULE_PATHNAME', 'lexint_to_inet_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_inet(lexint, integer) IS 'address of family 4 or 6';

CREATE FUNCTION lexint(bit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(bit) IS 'convert bit to lexint';

CREATE CAST (bit AS lexint) WITH FUNCTION lexint(bit);
COMMENT ON CAST (bit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint(varbit) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_varbit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(varbit) IS 'convert varbit to lexint';

CREATE CAST (varbit AS lexint) WITH FUNCTION lexint(varbit);
COMMENT ON CAST (varbit AS lexint) IS 'unsigned';

CREATE FUNCTION lexint_to_bit(lexint, integer) RETURNS bit
    AS 'MODULE_PATHNAME', 'lexint_to_bit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_to_bit(lexint, integer) IS 'convert lexint to bit';

CREATE CAST (lexint AS bit) WITH FUNCTION lexint_to_bit(lexint, integer);
COMMENT ON CAST (lexint AS bit) IS 'the low bits of the two''s complement';

-- Temporal keys ask which operator is equality. Ours have the numbers that they ask by. Only
-- PostgreSQL 18 and later have a place for this function.

CREATE FUNCTION lexint_gist_strategy(comparison integer) RETURNS smallint
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN CASE WHEN comparison BETWEEN 1 AND 6 THEN comparison ELSE 0 END;
COMMENT ON FUNCTION lexint_gist_strategy(integer) IS 'GiST support';

DO $$ BEGIN
    IF pg_catalog.current_setting('server_version_num')::integer >= 180000 THEN
        ALTER OPERATOR FAMILY lexint_ops USING gist
            ADD FUNCTION 12 ("any", "any") lexint_gist_strategy(integer);
    END IF;
END $$;

-- ATTACH PARTITION and INHERIT compare checks as text, in which equal constants can be cast in
-- different ways. This does nothing for any other statement.

CREATE FUNCTION lexint_match_checks() RETURNS event_trigger
    AS 'MODULE_PATHNAME', 'lexint_match_checks_wrapper' LANGUAGE c STRICT;
COMMENT ON FUNCTION lexint_match_checks() IS 'give a new child its parent''s spelling of an equal check';

CREATE EVENT TRIGGER lexint_match_checks ON ddl_command_start
    WHEN TAG IN ('ALTER TABLE', 'ALTER FOREIGN TABLE') EXECUTE FUNCTION lexint_match_checks();
COMMENT ON EVENT TRIGGER lexint_match_checks IS 'lets equal checks on a lexint match';

-- Name the definitions that depend on how 0.1.0 read a numeric beside a lexint.

DO $$
DECLARE
    lexint oid := 'lexint'::regtype;
    from_numeric oid := 'lexint(numeric)'::regprocedure;
    quotient oid := '/(lexint, lexint)'::regoperator;
    path text := pg_catalog.current_setting('search_path');
    cast_call text;
    division text;
    twinned text;
    affected record;
BEGIN
    -- This runs with a superuser's rights, so no function in the extension's schema may be picked.
    SET LOCAL search_path = pg_catalog, pg_temp;
    -- In a stored expression: the implicit cast, up to where its argument starts
    cast_call := format('\{FUNCEXPR :funcid %s [^{]*:funcformat 2 [^{]*', from_numeric);
    division := format(':opno %s ', quotient);
    -- The operators that have a twin for a numeric operand
    SELECT format(':opnos? [(o\d ]*\m(%s)\M', string_agg(oid::text, '|')) INTO twinned FROM pg_operator
    WHERE (oprleft, oprright) = (lexint, lexint) AND oprname IN ('=', '<>', '<', '<=', '>', '>=', '+', '-', '*', '/');
    FOR affected IN
        WITH stored (catalog, id, tree, is_matched) AS (
            SELECT 'pg_class'::regclass::oid, indexrelid, concat(indexprs, indpred), true FROM pg_index
            UNION ALL SELECT 'pg_class'::regclass, partrelid, partexprs::text, true FROM pg_partitioned_table
            UNION ALL SELECT tableoid, oid, conbin::text, false FROM pg_constraint
            UNION ALL SELECT tableoid, oid, adbin::text, false FROM pg_attrdef
            UNION ALL SELECT tableoid, oid, concat(polqual, polwithcheck), false FROM pg_policy
            UNION ALL SELECT tableoid, oid, prosqlbody::text, false FROM pg_proc WHERE prosqlbody IS NOT NULL
            UNION ALL SELECT 'pg_class'::regclass, ev_class, ev_action::text, false FROM pg_rewrite WHERE ev_class >= 16384
        ), names AS (
            SELECT 'lexint' AS name
            UNION SELECT lower(attname) FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
                WHERE lexint IN (atttypid, typbasetype)
        )
        SELECT catalog, id, 'has a NULLIF of a numeric and a lexint' AS what,
            'It still works. Wherever you write that NULLIF again, cast its first argument to lexint.' AS hint
        FROM stored WHERE tree ~ ('\{NULLIFEXPR [^{]*' || cast_call)
        UNION ALL SELECT tableoid, oid, 'may have a NULLIF of a numeric and a lexint',
            'If it does, cast the first argument to lexint.'
        FROM pg_proc WHERE oid >= 16384 AND prosrc ~* '\mnullif\s*\((?![^,]*lexint\s*,)[^,]*,\s*[^\s\d''-]'
            AND (lexint = ANY (proargtypes) OR EXISTS
                (SELECT FROM names WHERE name = ANY (regexp_split_to_array(lower(prosrc), '\W+'))))
        UNION ALL SELECT catalog, id, 'casts a numeric operand to lexint',
            'It still works. Write that cast in a query that should use it, as in n / 1e18::lexint.'
        FROM stored WHERE is_matched AND tree ~ cast_call AND tree ~ twinned
            AND (tree ~ division OR tree ~ (cast_call || '\{(?!CONST)'))
        UNION ALL SELECT catalog, id, 'casts a numeric operand to lexint',
            'It still works. Write that cast in the same check of a table that you make a partition or a child.'
        FROM stored JOIN pg_constraint c ON (c.tableoid, c.oid) = (catalog, id) JOIN pg_class t ON t.oid = conrelid
        WHERE (relkind = 'p' OR relhassubclass) AND tree ~ twinned AND tree ~ (cast_call || '\{(?!CONST)')
        UNION ALL SELECT catalog, id, 'casts a numeric operand to lexint',
            'It still works. Write that cast in the same column of a table that you make a partition or a child.'
        FROM stored JOIN pg_attrdef d ON (d.tableoid, d.oid) = (catalog, id) JOIN pg_class t ON t.oid = adrelid
            JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
        WHERE (relkind = 'p' OR relhassubclass) AND attgenerated <> '' AND tree ~ twinned AND tree ~ cast_call
            AND current_setting('server_version_num')::integer < 160000
    LOOP
        RAISE WARNING '% %', pg_describe_object(affected.catalog, affected.id, 0), affected.what
            USING HINT = affected.hint;
    END LOOP;
    PERFORM set_config('search_path', path, true);
END $$;
