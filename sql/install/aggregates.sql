-- Aggregates. All of them run in parallel plans.

CREATE FUNCTION lexint_smaller(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_smaller_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_smaller(lexint, lexint) IS 'smaller of two values';

CREATE AGGREGATE min(lexint) (
    SFUNC = lexint_smaller, STYPE = lexint, COMBINEFUNC = lexint_smaller, SORTOP = <,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE min(lexint) IS 'least value';

CREATE FUNCTION lexint_larger(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_larger_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_larger(lexint, lexint) IS 'larger of two values';

CREATE AGGREGATE max(lexint) (
    SFUNC = lexint_larger, STYPE = lexint, COMBINEFUNC = lexint_larger, SORTOP = >,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE max(lexint) IS 'greatest value';

CREATE AGGREGATE bit_and(lexint) (
    SFUNC = lexint_and, STYPE = lexint, COMBINEFUNC = lexint_and,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_and(lexint) IS 'bitwise AND of all values';

CREATE AGGREGATE bit_or(lexint) (
    SFUNC = lexint_or, STYPE = lexint, COMBINEFUNC = lexint_or,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_or(lexint) IS 'bitwise OR of all values';

CREATE AGGREGATE bit_xor(lexint) (
    SFUNC = lexint_xor, STYPE = lexint, COMBINEFUNC = lexint_xor,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE bit_xor(lexint) IS 'bitwise exclusive OR of all values';

-- Sums and products keep a buffer of words, and pass it between workers the same way.

CREATE FUNCTION lexint_state_serialize(internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_state_serialize_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_state_serialize(internal) IS 'aggregate serial function';

CREATE FUNCTION lexint_state_deserialize(bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_state_deserialize_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_state_deserialize(bytea, internal) IS 'aggregate deserial function';

CREATE FUNCTION lexint_sum_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_sum_remove(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_remove_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_remove(internal, lexint) IS 'aggregate inverse transition function';

CREATE FUNCTION lexint_sum_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_combine_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION lexint_sum_final(internal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sum_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_sum_final(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_avg_final(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_avg_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_avg_final(internal) IS 'aggregate final function';

CREATE AGGREGATE sum(lexint) (
    SFUNC = lexint_sum_add, STYPE = internal, SSPACE = 176, FINALFUNC = lexint_sum_final,
    MSFUNC = lexint_sum_add, MINVFUNC = lexint_sum_remove,
    MSTYPE = internal, MSSPACE = 176, MFINALFUNC = lexint_sum_final,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE sum(lexint) IS 'exact sum';

CREATE AGGREGATE avg(lexint) (
    SFUNC = lexint_sum_add, STYPE = internal, SSPACE = 176, FINALFUNC = lexint_avg_final,
    MSFUNC = lexint_sum_add, MINVFUNC = lexint_sum_remove,
    MSTYPE = internal, MSSPACE = 176, MFINALFUNC = lexint_avg_final,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE avg(lexint) IS 'mean, as numeric';

CREATE FUNCTION lexint_product_multiply(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_product_multiply_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_multiply(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_product_combine(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_product_combine_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_combine(internal, internal) IS 'aggregate combine function';

CREATE FUNCTION lexint_product_final(internal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_product_final_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_product_final(internal) IS 'aggregate final function';

CREATE AGGREGATE lexint_product(lexint) (
    SFUNC = lexint_product_multiply, STYPE = internal, FINALFUNC = lexint_product_final,
    COMBINEFUNC = lexint_product_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE lexint_product(lexint) IS 'exact product';
