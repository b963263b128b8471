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
