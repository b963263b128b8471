-- Comparisons. They compare bytes and raise no error that depends on a value.

CREATE FUNCTION lexint_eq(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_eq(lexint, lexint) IS 'implementation of =';

CREATE FUNCTION lexint_ne(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ne(lexint, lexint) IS 'implementation of <>';

CREATE FUNCTION lexint_lt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_lt(lexint, lexint) IS 'implementation of <';

CREATE FUNCTION lexint_le(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_le(lexint, lexint) IS 'implementation of <=';

CREATE FUNCTION lexint_gt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_gt(lexint, lexint) IS 'implementation of >';

CREATE FUNCTION lexint_ge(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_ge(lexint, lexint) IS 'implementation of >=';

CREATE FUNCTION lexint_cmp(lexint, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_cmp(lexint, lexint) IS '-1, 0 or 1 for less, equal or greater';

CREATE OPERATOR = (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint, lexint) IS 'equal';

CREATE OPERATOR <> (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint, lexint) IS 'not equal';

CREATE OPERATOR < (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint, lexint) IS 'less than';

CREATE OPERATOR <= (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint, lexint) IS 'less than or equal';

CREATE OPERATOR > (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint, lexint) IS 'greater than';

CREATE OPERATOR >= (
    LEFTARG = lexint, RIGHTARG = lexint, FUNCTION = lexint_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint, lexint) IS 'greater than or equal';
