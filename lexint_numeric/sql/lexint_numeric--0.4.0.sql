-- With this schema first in the search_path, a lexint beside a numeric gives a numeric.
--
-- These operators hide lexint's own, or win over its implicit cast. The planner inlines their bodies.

-- The server uses a schema of this name if there is one. Whoever else owns it, or something in it,
-- could hide any function from the roles that put it first in their path.
DO $$
DECLARE
    path pg_catalog.text := pg_catalog.current_setting('search_path');
    stranger pg_catalog.name;
BEGIN
    -- Until this is settled, nothing in the schema may run.
    SET LOCAL search_path = pg_catalog, pg_temp;
    SELECT min(rolname::text) INTO stranger FROM pg_roles, pg_namespace n
    WHERE nspname = 'lexint_numeric' AND NOT rolsuper AND rolname <> current_user AND pg_roles.oid IN (
        SELECT nspowner
        UNION ALL SELECT proowner FROM pg_proc WHERE pronamespace = n.oid
        UNION ALL SELECT oprowner FROM pg_operator WHERE oprnamespace = n.oid
        UNION ALL SELECT typowner FROM pg_type WHERE typnamespace = n.oid
        UNION ALL SELECT relowner FROM pg_class WHERE relnamespace = n.oid);
    -- A dump, which turns row security off, only brings back what there was.
    IF stranger IS NOT NULL AND current_setting('row_security') = 'off' THEN
        RAISE WARNING 'role "%" owns schema "lexint_numeric" or something in it', stranger
            USING HINT = 'That role can hide any function from users of the schema.';
    ELSIF stranger IS NOT NULL THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('role "%s" owns schema "lexint_numeric" or something in it', stranger),
            DETAIL = 'That role could hide any function from users of the schema.',
            HINT = 'Drop or rename the schema, and create the extension again.';
    END IF;
    PERFORM set_config('search_path', path, true);
END $$;

-- Without this, the schema would silently drop out of other roles' paths.
GRANT USAGE ON SCHEMA lexint_numeric TO PUBLIC;

CREATE FUNCTION lexint_add_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric + b::numeric;
COMMENT ON FUNCTION lexint_add_numeric(lexint, lexint_decimal) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_add_numeric);
COMMENT ON OPERATOR lexint_numeric.+ (lexint, lexint_decimal) IS 'sum, as numeric';

CREATE FUNCTION lexint_numeric_add(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric + b::numeric;
COMMENT ON FUNCTION lexint_numeric_add(lexint_decimal, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_add);
COMMENT ON OPERATOR lexint_numeric.+ (lexint_decimal, lexint) IS 'sum, as numeric';

CREATE FUNCTION lexint_sub_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric - b::numeric;
COMMENT ON FUNCTION lexint_sub_numeric(lexint, lexint_decimal) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_sub_numeric);
COMMENT ON OPERATOR lexint_numeric.- (lexint, lexint_decimal) IS 'difference, as numeric';

CREATE FUNCTION lexint_numeric_sub(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric - b::numeric;
COMMENT ON FUNCTION lexint_numeric_sub(lexint_decimal, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_sub);
COMMENT ON OPERATOR lexint_numeric.- (lexint_decimal, lexint) IS 'difference, as numeric';

CREATE FUNCTION lexint_mul_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric * b::numeric;
COMMENT ON FUNCTION lexint_mul_numeric(lexint, lexint_decimal) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mul_numeric);
COMMENT ON OPERATOR lexint_numeric.* (lexint, lexint_decimal) IS 'product, as numeric';

CREATE FUNCTION lexint_numeric_mul(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric * b::numeric;
COMMENT ON FUNCTION lexint_numeric_mul(lexint_decimal, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_mul);
COMMENT ON OPERATOR lexint_numeric.* (lexint_decimal, lexint) IS 'product, as numeric';

CREATE FUNCTION lexint_div_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric / b::numeric;
COMMENT ON FUNCTION lexint_div_numeric(lexint, lexint_decimal) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_div_numeric);
COMMENT ON OPERATOR lexint_numeric./ (lexint, lexint_decimal) IS 'quotient, as numeric';

CREATE FUNCTION lexint_numeric_div(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric / b::numeric;
COMMENT ON FUNCTION lexint_numeric_div(lexint_decimal, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_div);
COMMENT ON OPERATOR lexint_numeric./ (lexint_decimal, lexint) IS 'quotient, as numeric';

CREATE FUNCTION lexint_mod_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION lexint_mod_numeric(lexint, lexint_decimal) IS 'implementation of %';

CREATE OPERATOR % (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mod_numeric);
COMMENT ON OPERATOR lexint_numeric.% (lexint, lexint_decimal) IS 'remainder, as numeric';

CREATE FUNCTION lexint_numeric_mod(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION lexint_numeric_mod(lexint_decimal, lexint) IS 'implementation of %';

CREATE OPERATOR % (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_mod);
COMMENT ON OPERATOR lexint_numeric.% (lexint_decimal, lexint) IS 'remainder, as numeric';

CREATE FUNCTION lexint_pow_numeric(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION lexint_pow_numeric(lexint, lexint_decimal) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_pow_numeric);
COMMENT ON OPERATOR lexint_numeric.^ (lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION lexint_numeric_pow(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION lexint_numeric_pow(lexint_decimal, lexint) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_numeric_pow);
COMMENT ON OPERATOR lexint_numeric.^ (lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION power(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION power(lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION power(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION power(lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION pow(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION pow(lexint, lexint_decimal) IS 'power, as numeric';

CREATE FUNCTION pow(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric ^ b::numeric;
COMMENT ON FUNCTION pow(lexint_decimal, lexint) IS 'power, as numeric';

CREATE FUNCTION mod(a lexint, b lexint_decimal) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION mod(lexint, lexint_decimal) IS 'remainder, as numeric';

CREATE FUNCTION mod(a lexint_decimal, b lexint) RETURNS numeric
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::numeric % b::numeric;
COMMENT ON FUNCTION mod(lexint_decimal, lexint) IS 'remainder, as numeric';
