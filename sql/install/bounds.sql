-- Exact comparisons with a numeric or a float. They are members of every operator family of lexint.

CREATE FUNCTION lexint_bound_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_bound_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_support(internal) IS 'planner support for a whole constant';

-- The lexint first

CREATE FUNCTION lexint_eq_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_eq_bound(lexint, lexint_bound) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_eq_bound,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint, lexint_bound) IS 'equal';

CREATE FUNCTION lexint_ne_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_ne_bound(lexint, lexint_bound) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_ne_bound,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint, lexint_bound) IS 'not equal';

CREATE FUNCTION lexint_lt_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_lt_bound(lexint, lexint_bound) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_lt_bound,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint, lexint_bound) IS 'less than';

CREATE FUNCTION lexint_le_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_le_bound(lexint, lexint_bound) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_le_bound,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint, lexint_bound) IS 'less than or equal';

CREATE FUNCTION lexint_gt_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_gt_bound(lexint, lexint_bound) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_gt_bound,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint, lexint_bound) IS 'greater than';

CREATE FUNCTION lexint_ge_bound(lexint, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_ge_bound(lexint, lexint_bound) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint, RIGHTARG = lexint_bound, FUNCTION = lexint_ge_bound,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint, lexint_bound) IS 'greater than or equal';

CREATE FUNCTION lexint_cmp_bound(lexint, lexint_bound) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_cmp_bound(lexint, lexint_bound) IS
    '-1, 0 or 1 for less, equal or greater';

-- The lexint second

CREATE FUNCTION lexint_bound_eq(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_eq(lexint_bound, lexint) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint_bound, lexint) IS 'equal';

CREATE FUNCTION lexint_bound_ne(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_ne(lexint_bound, lexint) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint_bound, lexint) IS 'not equal';

CREATE FUNCTION lexint_bound_lt(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_lt(lexint_bound, lexint) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint_bound, lexint) IS 'less than';

CREATE FUNCTION lexint_bound_le(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_le(lexint_bound, lexint) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint_bound, lexint) IS 'less than or equal';

CREATE FUNCTION lexint_bound_gt(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_gt(lexint_bound, lexint) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint_bound, lexint) IS 'greater than';

CREATE FUNCTION lexint_bound_ge(lexint_bound, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF SUPPORT lexint_bound_support;
COMMENT ON FUNCTION lexint_bound_ge(lexint_bound, lexint) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint_bound, RIGHTARG = lexint, FUNCTION = lexint_bound_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint_bound, lexint) IS 'greater than or equal';

CREATE FUNCTION lexint_bound_cmp(lexint_bound, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound_cmp(lexint_bound, lexint) IS
    '-1, 0 or 1 for less, equal or greater';

-- Joins sort and hash their other side with these

CREATE FUNCTION lexint_bounds_eq(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_eq(lexint_bound, lexint_bound) IS 'implementation of =';

CREATE OPERATOR = (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_eq,
    COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (lexint_bound, lexint_bound) IS 'equal';

CREATE FUNCTION lexint_bounds_ne(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_ne(lexint_bound, lexint_bound) IS 'implementation of <>';

CREATE OPERATOR <> (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_ne,
    COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (lexint_bound, lexint_bound) IS 'not equal';

CREATE FUNCTION lexint_bounds_lt(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_lt(lexint_bound, lexint_bound) IS 'implementation of <';

CREATE OPERATOR < (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_lt,
    COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (lexint_bound, lexint_bound) IS 'less than';

CREATE FUNCTION lexint_bounds_le(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_le(lexint_bound, lexint_bound) IS 'implementation of <=';

CREATE OPERATOR <= (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_le,
    COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (lexint_bound, lexint_bound) IS 'less than or equal';

CREATE FUNCTION lexint_bounds_gt(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_gt(lexint_bound, lexint_bound) IS 'implementation of >';

CREATE OPERATOR > (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_gt,
    COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (lexint_bound, lexint_bound) IS 'greater than';

CREATE FUNCTION lexint_bounds_ge(lexint_bound, lexint_bound) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_ge(lexint_bound, lexint_bound) IS 'implementation of >=';

CREATE OPERATOR >= (
    LEFTARG = lexint_bound, RIGHTARG = lexint_bound, FUNCTION = lexint_bounds_ge,
    COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (lexint_bound, lexint_bound) IS 'greater than or equal';

CREATE FUNCTION lexint_bounds_cmp(lexint_bound, lexint_bound) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bounds_cmp(lexint_bound, lexint_bound) IS
    '-1, 0 or 1 for less, equal or greater';

-- Operator families

CREATE OPERATOR CLASS lexint_bound_ops DEFAULT FOR TYPE lexint_bound USING btree FAMILY lexint_ops AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_bounds_cmp(lexint_bound, lexint_bound);
COMMENT ON OPERATOR CLASS lexint_bound_ops USING btree IS 'numeric order';

ALTER OPERATOR FAMILY lexint_ops USING btree ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound),
    FUNCTION 1 lexint_cmp_bound(lexint, lexint_bound),
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    FUNCTION 1 lexint_bound_cmp(lexint_bound, lexint);

CREATE FUNCTION lexint_bound_hash(lexint_bound) RETURNS integer
    AS 'hashvarlena' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_hash(lexint_bound) IS 'hash';

CREATE FUNCTION lexint_bound_hash_extended(lexint_bound, bigint) RETURNS bigint
    AS 'hashvarlenaextended' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_hash_extended(lexint_bound, bigint) IS 'seeded 64-bit hash';

CREATE OPERATOR CLASS lexint_bound_ops DEFAULT FOR TYPE lexint_bound USING hash FAMILY lexint_ops AS
    OPERATOR 1 =,
    FUNCTION 1 lexint_bound_hash(lexint_bound),
    FUNCTION 2 lexint_bound_hash_extended(lexint_bound, bigint);
COMMENT ON OPERATOR CLASS lexint_bound_ops USING hash IS 'equality';

ALTER OPERATOR FAMILY lexint_ops USING hash ADD
    OPERATOR 1 = (lexint, lexint_bound),
    OPERATOR 1 = (lexint_bound, lexint);

ALTER OPERATOR FAMILY lexint_ops USING spgist ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);
