-- Collections whose order does not matter, packed into one integer.

CREATE FUNCTION lexint_unordered(items integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_unordered_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_unordered(integer[], integer) IS
    'weighted code of a multiset, which others may share';

CREATE FUNCTION lexint_unordered_decode(
    code lexint, size integer, base integer DEFAULT 10
) RETURNS SETOF integer[]
    AS 'MODULE_PATHNAME', 'lexint_unordered_decode_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION lexint_unordered_decode(lexint, integer, integer) IS
    'every sorted array with a weighted code';

CREATE FUNCTION lexint_multiset_rank(items integer[], base integer DEFAULT 10) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_multiset_rank_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_multiset_rank(integer[], integer) IS
    'position of a multiset among all of its size';

CREATE FUNCTION lexint_multiset_unrank(
    rank lexint, size integer, base integer DEFAULT 10
) RETURNS integer[]
    AS 'MODULE_PATHNAME', 'lexint_multiset_unrank_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_multiset_unrank(lexint, integer, integer) IS 'sorted array with a rank';
