-- The type, its I/O, and the lexint(p) modifier.

CREATE TYPE lexint;

CREATE FUNCTION lexint_in(cstring, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_in(cstring, oid, integer) IS 'text input';

CREATE FUNCTION lexint_out(lexint) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_out(lexint) IS 'text output';

CREATE FUNCTION lexint_recv(internal, oid, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_recv_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_recv(internal, oid, integer) IS 'binary input: decimal digits';

CREATE FUNCTION lexint_send(lexint) RETURNS bytea
    AS 'MODULE_PATHNAME', 'lexint_send_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_send(lexint) IS 'binary output: decimal digits';

CREATE FUNCTION lexint_typmod_in(cstring[]) RETURNS integer
    AS 'MODULE_PATHNAME', 'lexint_typmod_in_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_in(cstring[]) IS 'type modifier input';

CREATE FUNCTION lexint_typmod_out(integer) RETURNS cstring
    AS 'MODULE_PATHNAME', 'lexint_typmod_out_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_out(integer) IS 'type modifier output';

-- Long values are stored out of line and uncompressed. Digits compress poorly, trying is slow, and
-- a comparison can then fetch just the start of a value.
CREATE TYPE lexint (
    INPUT = lexint_in,
    OUTPUT = lexint_out,
    RECEIVE = lexint_recv,
    SEND = lexint_send,
    TYPMOD_IN = lexint_typmod_in,
    TYPMOD_OUT = lexint_typmod_out,
    STORAGE = external,
    CATEGORY = 'N'
);
COMMENT ON TYPE lexint IS 'integer of any size whose stored bytes sort by magnitude';

CREATE FUNCTION lexint_typmod_support(internal) RETURNS internal
    AS 'MODULE_PATHNAME', 'lexint_typmod_support_wrapper' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION lexint_typmod_support(internal) IS
    'planner support for widening a type modifier';

CREATE FUNCTION lexint(lexint, integer) RETURNS lexint
    AS 'MODULE_PATHNAME', 'lexint_apply_typmod_wrapper' LANGUAGE c
    IMMUTABLE STRICT PARALLEL SAFE SUPPORT lexint_typmod_support;
COMMENT ON FUNCTION lexint(lexint, integer) IS 'check a value against a type modifier';

CREATE CAST (lexint AS lexint) WITH FUNCTION lexint(lexint, integer) AS IMPLICIT;
COMMENT ON CAST (lexint AS lexint) IS 'enforce lexint(p)';
