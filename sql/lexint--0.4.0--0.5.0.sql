-- Updates lexint from 0.4.0 to 0.5.0. Stored values and indexes stay as they are.

CREATE FUNCTION lexint_digest(n lexint) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_digest_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_digest(lexint) IS 'SHA-256 of the decimal text';

ALTER FUNCTION lexint_digest(lexint) SUPPORT lexint_prefix_support;

CREATE FUNCTION lexint_primorial(n lexint) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_primorial_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION lexint_primorial(lexint) IS 'product of the primes up to n';
