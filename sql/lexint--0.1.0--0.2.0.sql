-- Updates lexint from 0.1.0 to 0.2.0. Stored values and indexes stay as they are.

-- Type

CREATE OR REPLACE FUNCTION lexint_in(cstring, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_out(lexint) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- Casts

CREATE OR REPLACE FUNCTION lexint_to_text(lexint) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_text_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- Comparison

CREATE OR REPLACE FUNCTION lexint_eq(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_eq_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_ne(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ne_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_lt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_lt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_le(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_le_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_gt(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_ge(lexint, lexint) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_ge_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

CREATE OR REPLACE FUNCTION lexint_cmp(lexint, lexint) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_cmp_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;

-- Arithmetic

CREATE OR REPLACE FUNCTION lexint_add(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_sub(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_mul(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_div(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_div_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION lexint_mod(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

CREATE OR REPLACE FUNCTION mod(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mod_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

-- Aggregates

CREATE OR REPLACE FUNCTION lexint_sum_add(internal, lexint) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_sum_add_wrapper' LANGUAGE c IMMUTABLE PARALLEL SAFE;

-- Math

CREATE FUNCTION round(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION round(lexint) IS 'the value itself';

CREATE FUNCTION floor(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION floor(lexint) IS 'the value itself';

CREATE FUNCTION ceil(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceil(lexint) IS 'the value itself';

CREATE FUNCTION ceiling(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ceiling(lexint) IS 'the value itself';

CREATE FUNCTION trunc(lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pos_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trunc(lexint) IS 'the value itself';

CREATE FUNCTION pow(lexint, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_pow_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION pow(lexint, lexint) IS 'power';

CREATE FUNCTION sqrt(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_float_sqrt_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION sqrt(lexint) IS 'square root';

CREATE FUNCTION ln(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_ln_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ln(lexint) IS 'natural logarithm';

CREATE FUNCTION log(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log(lexint) IS 'base 10 logarithm';

CREATE FUNCTION log10(lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_log10_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION log10(lexint) IS 'base 10 logarithm';

CREATE FUNCTION width_bucket(lexint, lexint, lexint, integer) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_width_bucket_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION width_bucket(lexint, lexint, lexint, integer) IS
    'bucket in a histogram of equal widths';

CREATE FUNCTION to_char(lexint, text) RETURNS text
    AS 'MODULE_PATHNAME', 'lexint_to_char_wrapper' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION to_char(lexint, text) IS 'formatted text';

-- Statistics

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

-- Operands

CREATE TYPE lexint_bound;

CREATE FUNCTION lexint_bound_in(cstring) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_in(cstring) IS 'text input';

CREATE FUNCTION lexint_bound_out(lexint_bound) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_bound_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_out(lexint_bound) IS 'text output';

CREATE FUNCTION lexint_bound_recv(internal) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_recv_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_recv(internal) IS 'binary input';

CREATE FUNCTION lexint_bound_send(lexint_bound) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_bound_send_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_send(lexint_bound) IS 'binary output';

CREATE TYPE lexint_bound (
    INPUT = lexint_bound_in, OUTPUT = lexint_bound_out,
    RECEIVE = lexint_bound_recv, SEND = lexint_bound_send,
    STORAGE = external, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_bound IS 'numeric or float that is compared with a lexint';

CREATE FUNCTION lexint_bound(numeric) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_numeric_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(numeric) IS 'convert numeric for comparison';

CREATE CAST (numeric AS lexint_bound) WITH FUNCTION lexint_bound(numeric) AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_bound) IS 'exact';

CREATE FUNCTION lexint_bound(real) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_float4_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(real) IS 'convert real for comparison';

CREATE CAST (real AS lexint_bound) WITH FUNCTION lexint_bound(real) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_bound) IS 'exact';

CREATE FUNCTION lexint_bound(float8) RETURNS lexint_bound
    AS 'MODULE_PATHNAME', 'lexint_bound_from_float8_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_bound(float8) IS 'convert float8 for comparison';

CREATE CAST (float8 AS lexint_bound) WITH FUNCTION lexint_bound(float8) AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_bound) IS 'exact';

CREATE FUNCTION lexint_from_bound(lexint_bound) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_from_bound_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_from_bound(lexint_bound) IS 'convert a compared value to lexint';

CREATE CAST (lexint_bound AS lexint) WITH FUNCTION lexint_from_bound(lexint_bound) AS IMPLICIT;
COMMENT ON CAST (lexint_bound AS lexint) IS 'refuses a fraction';

CREATE CAST (lexint_bound AS numeric) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS numeric) IS 'through its digits';

CREATE CAST (lexint_bound AS float8) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS float8) IS 'through its digits';

CREATE CAST (lexint_bound AS real) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS real) IS 'through its digits';

CREATE CAST (lexint_bound AS bigint) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS bigint) IS 'through its digits';

CREATE CAST (lexint_bound AS integer) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS integer) IS 'through its digits';

CREATE CAST (lexint_bound AS smallint) WITH INOUT AS ASSIGNMENT;
COMMENT ON CAST (lexint_bound AS smallint) IS 'through its digits';

CREATE TYPE lexint_decimal;

CREATE FUNCTION lexint_decimal_in(cstring, oid, integer) RETURNS lexint_decimal
    AS 'numeric_in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_decimal_out(lexint_decimal) RETURNS cstring
    AS 'numeric_out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_out(lexint_decimal) IS 'text output';

CREATE FUNCTION lexint_decimal_recv(internal, oid, integer) RETURNS lexint_decimal
    AS 'numeric_recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_recv(internal, oid, integer) IS 'binary input';

CREATE FUNCTION lexint_decimal_send(lexint_decimal) RETURNS bytea
    AS 'numeric_send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_send(lexint_decimal) IS 'binary output';

CREATE TYPE lexint_decimal (
    INPUT = lexint_decimal_in, OUTPUT = lexint_decimal_out,
    RECEIVE = lexint_decimal_recv, SEND = lexint_decimal_send,
    LIKE = numeric, CATEGORY = 'N', PREFERRED = true
);
COMMENT ON TYPE lexint_decimal IS 'numeric in arithmetic with a lexint';

CREATE CAST (numeric AS lexint_decimal) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (numeric AS lexint_decimal) IS 'the same value';

CREATE CAST (lexint_decimal AS numeric) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_decimal AS numeric) IS 'the same value';

CREATE TYPE lexint_float;

CREATE FUNCTION lexint_float_in(cstring) RETURNS lexint_float
    AS 'float8in' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_in(cstring) IS 'text input';

CREATE FUNCTION lexint_float_out(lexint_float) RETURNS cstring
    AS 'float8out' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_out(lexint_float) IS 'text output';

CREATE FUNCTION lexint_float_recv(internal) RETURNS lexint_float
    AS 'float8recv' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_recv(internal) IS 'binary input';

CREATE FUNCTION lexint_float_send(lexint_float) RETURNS bytea
    AS 'float8send' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_float_send(lexint_float) IS 'binary output';

CREATE TYPE lexint_float (
    INPUT = lexint_float_in, OUTPUT = lexint_float_out,
    RECEIVE = lexint_float_recv, SEND = lexint_float_send,
    LIKE = float8, CATEGORY = 'N'
);
COMMENT ON TYPE lexint_float IS 'float in arithmetic with a lexint';

CREATE CAST (float8 AS lexint_float) WITHOUT FUNCTION AS IMPLICIT;
COMMENT ON CAST (float8 AS lexint_float) IS 'the same value';

CREATE CAST (lexint_float AS float8) WITHOUT FUNCTION;
COMMENT ON CAST (lexint_float AS float8) IS 'the same value';

CREATE FUNCTION lexint_float(real) RETURNS lexint_float
    AS 'ftod' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE LEAKPROOF;
COMMENT ON FUNCTION lexint_float(real) IS 'convert real for arithmetic';

CREATE CAST (real AS lexint_float) WITH FUNCTION lexint_float(real) AS IMPLICIT;
COMMENT ON CAST (real AS lexint_float) IS 'exact';

-- Bounds

CREATE FUNCTION lexint_bound_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_bound_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_bound_support(internal) IS 'planner support for a whole constant';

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

-- Mixed

CREATE FUNCTION lexint_decimal_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_decimal_support_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_support(internal) IS 'planner support for a whole constant';

CREATE FUNCTION lexint_add_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_add_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_add_decimal(lexint, lexint_decimal) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_add_decimal);
COMMENT ON OPERATOR + (lexint, lexint_decimal) IS 'integer sum';

CREATE FUNCTION lexint_decimal_add(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_add_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_add(lexint_decimal, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_add);
COMMENT ON OPERATOR + (lexint_decimal, lexint) IS 'integer sum';

CREATE FUNCTION lexint_sub_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_sub_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_sub_decimal(lexint, lexint_decimal) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_sub_decimal);
COMMENT ON OPERATOR - (lexint, lexint_decimal) IS 'integer difference';

CREATE FUNCTION lexint_decimal_sub(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_sub_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_sub(lexint_decimal, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_sub);
COMMENT ON OPERATOR - (lexint_decimal, lexint) IS 'integer difference';

CREATE FUNCTION lexint_mul_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_mul_decimal_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_mul_decimal(lexint, lexint_decimal) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_mul_decimal);
COMMENT ON OPERATOR * (lexint, lexint_decimal) IS 'integer product';

CREATE FUNCTION lexint_decimal_mul(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_mul_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_decimal_support;
COMMENT ON FUNCTION lexint_decimal_mul(lexint_decimal, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_mul);
COMMENT ON OPERATOR * (lexint_decimal, lexint) IS 'integer product';

CREATE FUNCTION lexint_div_decimal(lexint, lexint_decimal) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_div_decimal_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_div_decimal(lexint, lexint_decimal) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_decimal, FUNCTION = lexint_div_decimal);
COMMENT ON OPERATOR / (lexint, lexint_decimal) IS 'integer quotient';

CREATE FUNCTION lexint_decimal_div(lexint_decimal, lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_decimal_div_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_decimal_div(lexint_decimal, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_decimal, RIGHTARG = lexint, FUNCTION = lexint_decimal_div);
COMMENT ON OPERATOR / (lexint_decimal, lexint) IS 'integer quotient';

CREATE FUNCTION lexint_add_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 + b::float8;
COMMENT ON FUNCTION lexint_add_float(lexint, lexint_float) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_add_float);
COMMENT ON OPERATOR + (lexint, lexint_float) IS 'sum, as float8';

CREATE FUNCTION lexint_float_add(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 + b::float8;
COMMENT ON FUNCTION lexint_float_add(lexint_float, lexint) IS 'implementation of +';

CREATE OPERATOR + (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_add);
COMMENT ON OPERATOR + (lexint_float, lexint) IS 'sum, as float8';

CREATE FUNCTION lexint_sub_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 - b::float8;
COMMENT ON FUNCTION lexint_sub_float(lexint, lexint_float) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_sub_float);
COMMENT ON OPERATOR - (lexint, lexint_float) IS 'difference, as float8';

CREATE FUNCTION lexint_float_sub(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 - b::float8;
COMMENT ON FUNCTION lexint_float_sub(lexint_float, lexint) IS 'implementation of -';

CREATE OPERATOR - (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_sub);
COMMENT ON OPERATOR - (lexint_float, lexint) IS 'difference, as float8';

CREATE FUNCTION lexint_mul_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 * b::float8;
COMMENT ON FUNCTION lexint_mul_float(lexint, lexint_float) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_mul_float);
COMMENT ON OPERATOR * (lexint, lexint_float) IS 'product, as float8';

CREATE FUNCTION lexint_float_mul(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 * b::float8;
COMMENT ON FUNCTION lexint_float_mul(lexint_float, lexint) IS 'implementation of *';

CREATE OPERATOR * (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_mul);
COMMENT ON OPERATOR * (lexint_float, lexint) IS 'product, as float8';

CREATE FUNCTION lexint_div_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 / b::float8;
COMMENT ON FUNCTION lexint_div_float(lexint, lexint_float) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_div_float);
COMMENT ON OPERATOR / (lexint, lexint_float) IS 'quotient, as float8';

CREATE FUNCTION lexint_float_div(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 / b::float8;
COMMENT ON FUNCTION lexint_float_div(lexint_float, lexint) IS 'implementation of /';

CREATE OPERATOR / (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_div);
COMMENT ON OPERATOR / (lexint_float, lexint) IS 'quotient, as float8';

CREATE FUNCTION lexint_pow_float(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION lexint_pow_float(lexint, lexint_float) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint, RIGHTARG = lexint_float, FUNCTION = lexint_pow_float);
COMMENT ON OPERATOR ^ (lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION lexint_float_pow(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION lexint_float_pow(lexint_float, lexint) IS 'implementation of ^';

CREATE OPERATOR ^ (LEFTARG = lexint_float, RIGHTARG = lexint, FUNCTION = lexint_float_pow);
COMMENT ON OPERATOR ^ (lexint_float, lexint) IS 'power, as float8';

CREATE FUNCTION power(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION power(lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION power(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION power(lexint_float, lexint) IS 'power, as float8';

CREATE FUNCTION pow(a lexint, b lexint_float) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION pow(lexint, lexint_float) IS 'power, as float8';

CREATE FUNCTION pow(a lexint_float, b lexint) RETURNS float8
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN a::float8 ^ b::float8;
COMMENT ON FUNCTION pow(lexint_float, lexint) IS 'power, as float8';

-- Gist gin

CREATE FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gist_consistent_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_consistent(internal, lexint, smallint, oid, internal) IS
    'GiST support';

CREATE FUNCTION lexint_gist_union(internal, internal) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_gist_union_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_union(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_compress(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_compress_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_compress(internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_penalty(internal, internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_penalty_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_penalty(internal, internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_picksplit(internal, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_picksplit_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_picksplit(internal, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_same(bytea, bytea, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gist_same_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_same(bytea, bytea, internal) IS 'GiST support';

CREATE FUNCTION lexint_gist_sortsupport(internal) RETURNS void
    AS 'MODULE_PATHNAME', 'lexint_gist_sortsupport_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gist_sortsupport(internal) IS 'GiST support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gist AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >, OPERATOR 6 <>,
    FUNCTION 1 lexint_gist_consistent(internal, lexint, smallint, oid, internal),
    FUNCTION 2 lexint_gist_union(internal, internal),
    FUNCTION 3 lexint_gist_compress(internal),
    FUNCTION 5 lexint_gist_penalty(internal, internal, internal),
    FUNCTION 6 lexint_gist_picksplit(internal, internal),
    FUNCTION 7 lexint_gist_same(bytea, bytea, internal),
    FUNCTION 11 lexint_gist_sortsupport(internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gist IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gist IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gist ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound),
    OPERATOR 6 <> (lexint, lexint_bound);

CREATE FUNCTION lexint_gin_extract_value(lexint, internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_value_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_value(lexint, internal) IS 'GIN support';

CREATE FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal)
    RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_gin_extract_query_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_extract_query(lexint, internal, smallint, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal)
    RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_gin_consistent_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal) IS
    'GIN support';

CREATE FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_gin_compare_partial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_gin_compare_partial(bytea, bytea, smallint, internal) IS 'GIN support';

CREATE OPERATOR CLASS lexint_ops DEFAULT FOR TYPE lexint USING gin AS
    OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
    FUNCTION 1 pg_catalog.byteacmp(bytea, bytea),
    FUNCTION 2 lexint_gin_extract_value(lexint, internal),
    FUNCTION 3 lexint_gin_extract_query(lexint, internal, smallint, internal, internal),
    FUNCTION 4 lexint_gin_consistent(internal, smallint, lexint, integer, internal, internal),
    FUNCTION 5 lexint_gin_compare_partial(bytea, bytea, smallint, internal),
    STORAGE bytea;
COMMENT ON OPERATOR CLASS lexint_ops USING gin IS 'ranges at any size';
COMMENT ON OPERATOR FAMILY lexint_ops USING gin IS 'ranges at any size';

ALTER OPERATOR FAMILY lexint_ops USING gin ADD
    OPERATOR 1 < (lexint, lexint_bound),
    OPERATOR 2 <= (lexint, lexint_bound),
    OPERATOR 3 = (lexint, lexint_bound),
    OPERATOR 4 >= (lexint, lexint_bound),
    OPERATOR 5 > (lexint, lexint_bound);

-- Ranges

CREATE TYPE lexrange;

CREATE FUNCTION lexint_range_canonical(lexrange) RETURNS lexrange
    AS 'MODULE_PATHNAME', 'lexint_range_canonical_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_canonical(lexrange) IS 'the same range as [lower, upper)';

CREATE FUNCTION lexint_range_difference(lexint, lexint) RETURNS float8
    AS 'MODULE_PATHNAME', 'lexint_range_difference_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_range_difference(lexint, lexint) IS 'distance between two bounds';

CREATE TYPE lexrange AS RANGE (
    SUBTYPE = lexint, CANONICAL = lexint_range_canonical, SUBTYPE_DIFF = lexint_range_difference,
    MULTIRANGE_TYPE_NAME = lexmultirange
);
COMMENT ON TYPE lexrange IS 'range of lexint';
COMMENT ON TYPE lexmultirange IS 'multirange of lexint';
COMMENT ON FUNCTION lexrange(lexint, lexint) IS 'range constructor';
COMMENT ON FUNCTION lexrange(lexint, lexint, text) IS 'range constructor';
COMMENT ON FUNCTION lexmultirange() IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(lexrange) IS 'multirange constructor';
COMMENT ON FUNCTION lexmultirange(VARIADIC lexrange[]) IS 'multirange constructor';
COMMENT ON CAST (lexrange AS lexmultirange) IS 'a multirange of one range';

-- Planner

CREATE FUNCTION lexint_prefix_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_prefix_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_prefix_support(internal) IS 'planner support for prefix indexes';

ALTER FUNCTION lexint_prefix(lexint, integer) SUPPORT lexint_prefix_support;

CREATE FUNCTION lexint_analyze(internal) RETURNS boolean
    AS 'MODULE_PATHNAME', 'lexint_analyze_wrapper' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_analyze(internal) IS 'statistics with a finer histogram';

ALTER TYPE lexint SET (ANALYZE = lexint_analyze);
