-- Updates lexint from 0.5.0 to 0.6.0. Stored values and indexes stay as they are.

-- A database that has run 0.3.0 to 0.5.0 has this trigger.

DROP EVENT TRIGGER IF EXISTS lexint_match_checks;
DROP FUNCTION IF EXISTS lexint_match_checks();

CREATE FUNCTION lexint_ratio(a lexint, b lexint, places integer DEFAULT 20) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_ratio_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_ratio(lexint, lexint, integer) IS 'rounded quotient of values of any size';

-- Casts from floats. Stored definitions keep the functions that they were made with.

DROP CAST (real AS lexint);
DROP CAST (float8 AS lexint);
ALTER FUNCTION lexint(real) RENAME TO lexint_from_float;
ALTER FUNCTION lexint(float8) RENAME TO lexint_from_float;
COMMENT ON FUNCTION lexint_from_float(real) IS 'the value that a whole float holds';
COMMENT ON FUNCTION lexint_from_float(float8) IS 'the value that a whole float holds';

CREATE FUNCTION lexint(real) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_cast_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(real) IS 'convert real to lexint';

CREATE CAST (real AS lexint) WITH FUNCTION lexint(real) AS ASSIGNMENT;
COMMENT ON CAST (real AS lexint) IS 'refuses a fraction, and a float that may have lost digits';

CREATE FUNCTION lexint(float8) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_cast_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint(float8) IS 'convert float8 to lexint';

CREATE CAST (float8 AS lexint) WITH FUNCTION lexint(float8) AS ASSIGNMENT;
COMMENT ON CAST (float8 AS lexint) IS 'refuses a fraction, and a float that may have lost digits';

-- Comparisons with floats

DROP CAST (real AS lexint_bound);
DROP CAST (float8 AS lexint_bound);

CREATE FUNCTION lexint_compared_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_compared_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_compared_support(internal) IS 'planner support for a compared float';

CREATE FUNCTION lexint_bound(real, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float4_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound(real, integer, boolean) IS 'check an element of a compared array';

CREATE FUNCTION lexint_compared(real, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float4_wrapper' LANGUAGE c
    STABLE STRICT PARALLEL SAFE SUPPORT lexint_compared_support;
COMMENT ON FUNCTION lexint_compared(real, integer, boolean) IS 'check a compared real';

CREATE CAST (real AS lexint_bound) WITH FUNCTION lexint_compared(real, integer, boolean) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_bound) IS 'exact, or refused';

CREATE FUNCTION lexint_bound(float8, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float8_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound(float8, integer, boolean) IS 'check an element of a compared array';

CREATE FUNCTION lexint_compared(float8, integer, boolean) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_compared_float8_wrapper' LANGUAGE c
    STABLE STRICT PARALLEL SAFE SUPPORT lexint_compared_support;
COMMENT ON FUNCTION lexint_compared(float8, integer, boolean) IS 'check a compared float8';

CREATE CAST (float8 AS lexint_bound) WITH FUNCTION lexint_compared(float8, integer, boolean) AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_bound) IS 'exact, or refused';

-- Arithmetic with a numeric. New queries get lexint_operand, and stored definitions keep lexint_decimal.

DROP CAST (numeric AS lexint_decimal);
CREATE CAST (numeric AS lexint_decimal) WITHOUT FUNCTION;
COMMENT ON CAST (numeric AS lexint_decimal) IS 'the same value';
COMMENT ON TYPE lexint_decimal IS 'numeric that a stored definition uses as an integer';

-- No statement changes a type's PREFERRED.
UPDATE pg_catalog.pg_type SET typispreferred = false
WHERE oid OPERATOR(pg_catalog.=) 'lexint_decimal'::pg_catalog.regtype::pg_catalog.oid;

CREATE TYPE lexint_operand;

CREATE FUNCTION lexint_operand_in(cstring, oid, integer) RETURNS lexint_operand
    AS 'numeric_in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_operand_out(lexint_operand) RETURNS cstring
    AS 'numeric_out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_out(lexint_operand) IS 'text output';

CREATE FUNCTION lexint_operand_recv(internal, oid, integer) RETURNS lexint_operand
    AS 'numeric_recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_recv(internal, oid, integer) IS 'binary input';

CREATE FUNCTION lexint_operand_send(lexint_operand) RETURNS bytea
    AS 'numeric_send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_send(lexint_operand) IS 'binary output';

CREATE TYPE lexint_operand (
    INPUT = lexint_operand_in, OUTPUT = lexint_operand_out,
    RECEIVE = lexint_operand_recv, SEND = lexint_operand_send,
    LIKE = numeric, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_operand IS 'numeric in arithmetic with a lexint';

CREATE CAST (numeric AS lexint_operand) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_operand) IS 'the same value';

CREATE CAST (lexint_operand AS numeric) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_operand AS numeric) IS 'the same value';

CREATE FUNCTION lexint_add_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_add_operand(lexint, lexint_operand) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_add_operand);
COMMENT ON OPERATOR + (lexint, lexint_operand) IS 'integer sum';

CREATE FUNCTION lexint_operand_add(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_add_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_add(lexint_operand, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_add);
COMMENT ON OPERATOR + (lexint_operand, lexint) IS 'integer sum';

CREATE FUNCTION lexint_sub_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_sub_operand(lexint, lexint_operand) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_sub_operand);
COMMENT ON OPERATOR - (lexint, lexint_operand) IS 'integer difference';

CREATE FUNCTION lexint_operand_sub(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_sub_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_sub(lexint_operand, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_sub);
COMMENT ON OPERATOR - (lexint_operand, lexint) IS 'integer difference';

CREATE FUNCTION lexint_mul_operand(lexint, lexint_operand) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_operand_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_mul_operand(lexint, lexint_operand) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_mul_operand);
COMMENT ON OPERATOR * (lexint, lexint_operand) IS 'integer product';

CREATE FUNCTION lexint_operand_mul(lexint_operand, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_operand_mul_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_operand_mul(lexint_operand, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_mul);
COMMENT ON OPERATOR * (lexint_operand, lexint) IS 'integer product';

CREATE FUNCTION lexint_div_operand(lexint, lexint_operand) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_div_operand_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_div_operand(lexint, lexint_operand) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_operand, FUNCTION = lexint_div_operand);
COMMENT ON OPERATOR / (lexint, lexint_operand) IS 'quotient, as numeric';

CREATE FUNCTION lexint_operand_div(lexint_operand, lexint) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_operand_div_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_operand_div(lexint_operand, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_operand, RIGHTARG = lexint, FUNCTION = lexint_operand_div);
COMMENT ON OPERATOR / (lexint_operand, lexint) IS 'quotient, as numeric';

-- Nothing moves to pg_catalog, since queries may name the schema.

DO $$ BEGIN
    IF pg_catalog.current_schema() OPERATOR(pg_catalog.<>) 'pg_catalog' THEN
        -- The server hides the notices of an extension's script.
        SET LOCAL client_min_messages = notice;
        RAISE NOTICE 'lexint is in schema "%", where a restore can lose tables and views', pg_catalog.current_schema()
            USING DETAIL = 'A restore finds lexint only in pg_catalog for NULLIF, IS DISTINCT FROM, JOIN USING and the bodies of functions.',
                HINT = 'As a superuser, run ALTER EXTENSION lexint SET SCHEMA pg_catalog.';
        SET LOCAL client_min_messages = warning;
    END IF;
END $$;

-- Name the stored definitions whose results can differ in 0.6.0, or which a restore can refuse.

DO $$
DECLARE
    float_casts oid[] := ARRAY['lexint_from_float(real)', 'lexint_from_float(float8)']::regprocedure[];
    readers oid[] := ARRAY['lexint(text)', 'lexint(jsonb)', 'lexint_or_null(text)', 'lexint_eval(text)']::regprocedure[];
    float_operators oid[] := ARRAY[
        '+(lexint, lexint_float)', '-(lexint, lexint_float)', '*(lexint, lexint_float)',
        '+(lexint_float, lexint)', '-(lexint_float, lexint)', '*(lexint_float, lexint)']::regoperator[];
    path text := pg_catalog.current_setting('search_path');
    affected record;
BEGIN
    -- This runs with a superuser's rights, so no function in the extension's schema may be picked.
    SET LOCAL search_path = pg_catalog, pg_temp;
    FOR affected IN
        SELECT DISTINCT pg_describe_object(classid, objid, objsubid) AS name, what, hint
        FROM pg_depend d JOIN (VALUES
            ('pg_proc'::regclass, float_casts, 'casts a float to lexint',
                'If the float can reach 2^53, write lexint_from_float(x) for the cast, or a restore will fail.'),
            ('pg_proc', readers, 'reads text as lexint',
                'If the text can be like 12.000 or 9.0072E+15, write t::numeric::lexint to keep its value.'),
            ('pg_operator', float_operators, 'computes with a lexint and a float',
                'If the lexint can reach 2^53, the result can change. Rebuild an index that holds it.')
        ) AS changes (catalog, ids, what, hint) ON refclassid = catalog AND refobjid = ANY (ids)
        WHERE deptype IN ('n', 'a') AND classid <> 'pg_cast'::regclass
            -- A view stores no result, and a restore does not run it.
            AND (classid <> 'pg_rewrite'::regclass OR ids = float_casts)
        ORDER BY name, what
    LOOP
        RAISE WARNING '% %', affected.name, affected.what USING HINT = affected.hint;
    END LOOP;
    PERFORM set_config('search_path', path, true);
END $$;

-- The default BRIN class stores short bounds for a long value. Whole keys in summaries stay valid.

CREATE FUNCTION lexint_brin_add_value(internal, internal, internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_brin_add_value_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_add_value(internal, internal, internal, internal) IS
    'BRIN minmax support';

DO $$
DECLARE
    lexint oid := 'lexint'::regtype;
    add_value oid := 'lexint_brin_add_value(internal, internal, internal, internal)'::regprocedure;
    path text := pg_catalog.current_setting('search_path');
BEGIN
    -- This runs with a superuser's rights, so no function in the extension's schema may be picked.
    SET LOCAL search_path = pg_catalog, pg_temp;

    -- No statement replaces a class's own function. This leaves the catalog as a declaration does.
    WITH changed AS (
        UPDATE pg_amproc p SET amproc = add_value
        FROM pg_opclass c JOIN pg_am ON pg_am.oid = opcmethod
        WHERE amname = 'brin' AND opcname = 'lexint_minmax_ops' AND opcintype = lexint AND opcdefault
            AND amprocfamily = opcfamily AND amproclefttype = lexint AND amprocrighttype = lexint
            AND amprocnum = 2
        RETURNING p.tableoid, p.oid
    )
    INSERT INTO pg_depend SELECT tableoid, oid, 0, 'pg_proc'::regclass, add_value, 0, 'n' FROM changed;
    PERFORM set_config('search_path', path, true);
END $$;
