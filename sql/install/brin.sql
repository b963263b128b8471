-- BRIN classes.
--
-- PostgreSQL looks up the minmax operators by the type of the index's column. That would be a domain
-- if the table's column were one, so these two classes store their values as lexint_bound.

CREATE FUNCTION lexint_brin_add_value(internal, internal, internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_brin_add_value_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_add_value(internal, internal, internal, internal) IS
    'BRIN minmax support';

CREATE OPERATOR CLASS lexint_minmax_ops DEFAULT FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 lexint_brin_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal),
    STORAGE lexint_bound;
COMMENT ON OPERATOR CLASS lexint_minmax_ops USING brin IS 'one interval for each block range';
COMMENT ON OPERATOR FAMILY lexint_minmax_ops USING brin IS 'one interval for each block range';

CREATE FUNCTION lexint_brin_multi_add_value(internal, internal, internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_brin_multi_add_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_multi_add_value(internal, internal, internal, internal) IS
    'BRIN minmax-multi support';

CREATE FUNCTION lexint_brin_distance(internal, internal) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_brin_distance_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_brin_distance(internal, internal) IS 'BRIN minmax-multi support';

CREATE OPERATOR CLASS lexint_minmax_multi_ops FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 lexint_brin_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 lexint_brin_distance(internal, internal),
    STORAGE lexint_bound;
COMMENT ON OPERATOR CLASS lexint_minmax_multi_ops USING brin IS
    'several intervals for each block range';
COMMENT ON OPERATOR FAMILY lexint_minmax_multi_ops USING brin IS
    'several intervals for each block range';

CREATE OPERATOR CLASS lexint_bloom_ops FOR TYPE lexint USING brin AS
    OPERATOR 1 =,
    FUNCTION 1 pg_catalog.brin_bloom_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_bloom_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_bloom_consistent(internal, internal, internal, integer),
    FUNCTION 4 pg_catalog.brin_bloom_union(internal, internal, internal),
    FUNCTION 5 pg_catalog.brin_bloom_options(internal),
    FUNCTION 11 lexint_hash(lexint);
COMMENT ON OPERATOR CLASS lexint_bloom_ops USING brin IS 'a Bloom filter for each block range';
COMMENT ON OPERATOR FAMILY lexint_bloom_ops USING brin IS 'a Bloom filter for each block range';

-- Comparisons with a numeric or a float

ALTER OPERATOR FAMILY lexint_minmax_ops USING brin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

ALTER OPERATOR FAMILY lexint_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

ALTER OPERATOR FAMILY lexint_bloom_ops USING brin ADD OPERATOR 1 = (lexint, lexint_bound);

-- The operators between a stored lexint_bound and a new or sought value. A valid family also needs
-- functions declared for lexint_bound, though no index calls those.

ALTER OPERATOR FAMILY lexint_minmax_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_union(internal, internal, internal);

ALTER OPERATOR FAMILY lexint_minmax_multi_ops USING brin ADD
    OPERATOR 1 < (lexint_bound, lexint),
    OPERATOR 2 <= (lexint_bound, lexint),
    OPERATOR 3 = (lexint_bound, lexint),
    OPERATOR 4 >= (lexint_bound, lexint),
    OPERATOR 5 > (lexint_bound, lexint),
    OPERATOR 1 < (lexint_bound, lexint_bound),
    OPERATOR 2 <= (lexint_bound, lexint_bound),
    OPERATOR 3 = (lexint_bound, lexint_bound),
    OPERATOR 4 >= (lexint_bound, lexint_bound),
    OPERATOR 5 > (lexint_bound, lexint_bound),
    FUNCTION 1 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_opcinfo(internal),
    FUNCTION 2 (lexint_bound, lexint_bound)
        lexint_brin_multi_add_value(internal, internal, internal, internal),
    FUNCTION 3 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_multi_consistent(internal, internal, internal, integer),
    FUNCTION 4 (lexint_bound, lexint_bound)
        pg_catalog.brin_minmax_multi_union(internal, internal, internal),
    FUNCTION 5 (lexint_bound, lexint_bound) pg_catalog.brin_minmax_multi_options(internal),
    FUNCTION 11 (lexint_bound, lexint_bound) lexint_brin_distance(internal, internal);
