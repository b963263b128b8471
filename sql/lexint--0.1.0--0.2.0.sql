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
