-- Operator classes.

-- B-tree. Equal values have equal bytes, so entries can be deduplicated.

CREATE FUNCTION lexint_sortsupport(internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_sortsupport_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sortsupport(internal) IS 'sort support with abbreviated keys';

CREATE FUNCTION lexint_in_range(lexint, lexint, lexint, boolean, boolean) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_in_range_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_in_range(lexint, lexint, lexint, boolean, boolean) IS
    'window RANGE support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING btree AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_cmp(lexint, lexint),
    FUNCTION 2 lexint_sortsupport(internal),
    FUNCTION 3 lexint_in_range(lexint, lexint, lexint, boolean, boolean),
    FUNCTION 4 pg_catalog.btequalimage(oid);
COMMENT ON OPERATOR CLASS lexint_ops USING btree IS 'numeric order';
COMMENT ON OPERATOR FAMILY lexint_ops USING btree IS 'numeric order';

-- Hash: the server's hash of the key's bytes. Hash indexes and partitions store its results.

CREATE FUNCTION lexint_hash(lexint) RETURNS integer
    AS 'hashvarlena' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_hash(lexint) IS 'hash';

CREATE FUNCTION lexint_hash_extended(lexint, bigint) RETURNS bigint
    AS 'hashvarlenaextended' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_hash_extended(lexint, bigint) IS 'seeded 64-bit hash';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING hash AS
    OPERATOR 1 =,
    FUNCTION 1 lexint_hash(lexint),
    FUNCTION 2 lexint_hash_extended(lexint, bigint);
COMMENT ON OPERATOR CLASS lexint_ops USING hash IS 'equality at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING hash IS 'equality at any size';

-- SP-GiST: the server's radix tree for text, over the start of each key.

CREATE FUNCTION lexint_spg_config(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_config_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_config(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_choose(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_choose_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_choose(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_inner_consistent(internal, internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_spg_inner_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_inner_consistent(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_leaf_consistent(internal, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_spg_leaf_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_leaf_consistent(internal, internal) IS 'SP-GiST support';

CREATE FUNCTION lexint_spg_compress(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_spg_compress_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_spg_compress(lexint) IS 'SP-GiST support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING spgist AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 lexint_spg_config(internal, internal),
    FUNCTION 2 lexint_spg_choose(internal, internal),
    FUNCTION 3 pg_catalog.spg_text_picksplit(internal, internal),
    FUNCTION 4 lexint_spg_inner_consistent(internal, internal),
    FUNCTION 5 lexint_spg_leaf_consistent(internal, internal),
    FUNCTION 6 lexint_spg_compress(lexint),
    STORAGE text;
COMMENT ON OPERATOR CLASS lexint_ops USING spgist IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING spgist IS 'ranges at any size';

-- BRIN

CREATE OPERATOR CLASS lexint_minmax_ops DEFAULT FOR TYPE lexint USING brin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.brin_minmax_opcinfo(internal),
    FUNCTION 2 pg_catalog.brin_minmax_add_value(internal, internal, internal, internal),
    FUNCTION 3 pg_catalog.brin_minmax_consistent(internal, internal, internal),
    FUNCTION 4 pg_catalog.brin_minmax_union(internal, internal, internal);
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
    FUNCTION 11 lexint_brin_distance(internal, internal);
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
