-- Variance and standard deviation, from exact sums. Their state is merged as that of sum is.

CREATE FUNCTION lexint_moments_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_moments_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_moments_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_moments_remove(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_moments_remove_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_moments_remove(internal, lexint) IS
    'aggregate inverse transition function';

CREATE FUNCTION lexint_var_pop(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_var_pop_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_var_pop(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_var_samp(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_var_samp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_var_samp(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_stddev_pop(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_stddev_pop_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_stddev_pop(internal) IS 'aggregate final function';

CREATE FUNCTION lexint_stddev_samp(internal) RETURNS numeric
    AS 'MODULE_PATHNAME', 'lexint_stddev_samp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_stddev_samp(internal) IS 'aggregate final function';

CREATE AGGREGATE var_pop(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_pop,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_pop,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE var_pop(lexint) IS 'population variance, as numeric';

CREATE AGGREGATE var_samp(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE var_samp(lexint) IS 'sample variance, as numeric';

CREATE AGGREGATE variance(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_var_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_var_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE variance(lexint) IS 'sample variance, as numeric';

CREATE AGGREGATE stddev_pop(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_pop,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_pop,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev_pop(lexint) IS 'population standard deviation, as numeric';

CREATE AGGREGATE stddev_samp(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev_samp(lexint) IS 'sample standard deviation, as numeric';

CREATE AGGREGATE stddev(lexint) (
    SFUNC = lexint_moments_add, STYPE = internal, SSPACE = 560, FINALFUNC = lexint_stddev_samp,
    MSFUNC = lexint_moments_add, MINVFUNC = lexint_moments_remove,
    MSTYPE = internal, MSSPACE = 560, MFINALFUNC = lexint_stddev_samp,
    COMBINEFUNC = lexint_sum_combine,
    SERIALFUNC = lexint_state_serialize, DESERIALFUNC = lexint_state_deserialize,
    PARALLEL = SAFE
);
COMMENT ON AGGREGATE stddev(lexint) IS 'sample standard deviation, as numeric';

-- Percentiles

-- A domain is never a preferred type, so the built-in aggregate still wins for an untyped value.
CREATE DOMAIN lexint_fraction AS float8;
COMMENT ON DOMAIN lexint_fraction IS 'fraction of a percentile';

CREATE FUNCTION lexint_percentile_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_percentile_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentile_add(internal, lexint) IS 'aggregate transition function';

CREATE FUNCTION lexint_percentile_final(internal, float8) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_percentile_final_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentile_final(internal, float8) IS 'aggregate final function';

CREATE AGGREGATE percentile_cont(lexint_fraction ORDER BY lexint) (
    SFUNC = lexint_percentile_add, STYPE = internal, FINALFUNC = lexint_percentile_final,
    FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE percentile_cont(lexint_fraction ORDER BY lexint) IS 'interpolated percentile';

CREATE FUNCTION lexint_percentiles_final(internal, float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'lexint_percentiles_final_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION lexint_percentiles_final(internal, float8[]) IS 'aggregate final function';

CREATE AGGREGATE percentile_cont(float8[] ORDER BY lexint) (
    SFUNC = lexint_percentile_add, STYPE = internal, FINALFUNC = lexint_percentiles_final,
    FINALFUNC_MODIFY = SHAREABLE, PARALLEL = SAFE
);
COMMENT ON AGGREGATE percentile_cont(float8[] ORDER BY lexint) IS 'interpolated percentiles';
