-- lexint's keys in plain SQL, for a server that cannot install the extension.
--
--   psql --single-transaction -f lexint_keys.sql
--
-- Any role with CREATE on the database can run this, more than once. It needs PostgreSQL 14 or later.
-- Functions whose names start with an underscore are internal. They rely on the search_path that the
-- others set, and compare text as "C", so that no setting or collation can change a key.

CREATE SCHEMA IF NOT EXISTS lexint_keys;

DO $$
BEGIN
    -- A schema's owner could replace these functions with its own.
    IF NOT EXISTS (
        SELECT FROM pg_catalog.pg_namespace
        WHERE nspname OPERATOR(pg_catalog.=) 'lexint_keys'
            AND pg_catalog.pg_get_userbyid(nspowner) OPERATOR(pg_catalog.=) current_user
    ) THEN
        RAISE insufficient_privilege USING MESSAGE = 'schema "lexint_keys" belongs to another role',
            HINT = 'Run the script as that role.';
    END IF;
    IF pg_catalog.to_regtype('lexint_keys.key') IS NULL THEN
        CREATE DOMAIN lexint_keys.key AS pg_catalog.text COLLATE pg_catalog."C";
    END IF;
END $$;

GRANT USAGE ON SCHEMA lexint_keys TO PUBLIC;
COMMENT ON SCHEMA lexint_keys IS 'text keys that sort like the integers they stand for';
COMMENT ON DOMAIN lexint_keys.key IS 'text that is compared bytewise, as a key must be';

-- Errors

CREATE OR REPLACE FUNCTION lexint_keys._refuse(kind pg_catalog.text, input pg_catalog.text, cause pg_catalog.text)
RETURNS void LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RAISE invalid_text_representation USING DETAIL = cause,
        MESSAGE = format('invalid %s: "%s%s"', kind, left(input, 40), CASE WHEN length(input) > 40 THEN '...' END);
END $$;

CREATE OR REPLACE FUNCTION lexint_keys._check_length(digits numeric)
RETURNS void LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    IF digits > 100000000 THEN
        RAISE numeric_value_out_of_range USING MESSAGE = 'value out of range for a key',
            DETAIL = 'A value can have at most 100000000 digits.';
    END IF;
END $$;

-- A value's digits, with no leading zero, and with a minus sign if it is negative

CREATE OR REPLACE FUNCTION lexint_keys._digits(n pg_catalog.text)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    signed pg_catalog.text COLLATE "C" := btrim(n, E' \t\n\x0b\f\r');
    digits pg_catalog.text COLLATE "C" := ltrim(signed, '+-0');
BEGIN
    IF signed !~ '^[+-]?[0-9]+$' THEN
        PERFORM lexint_keys._refuse('integer', n, 'Only decimal digits are allowed, after an optional sign.');
    END IF;
    PERFORM lexint_keys._check_length(octet_length(digits));
    RETURN CASE WHEN digits = '' THEN '0' WHEN starts_with(signed, '-') THEN '-' || digits ELSE digits END;
END $$;

CREATE OR REPLACE FUNCTION lexint_keys._digits(n numeric)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    -- NaN and the infinities have no scale.
    IF min_scale(n) IS NULL THEN
        RAISE feature_not_supported USING MESSAGE = format('cannot make a key of %s', n),
            DETAIL = 'NaN and infinity are not integers.';
    ELSIF min_scale(n) > 0 THEN
        RAISE invalid_parameter_value USING MESSAGE = format('cannot make a key of %s', left(n::text, 40)),
            DETAIL = 'The value has a fraction.', HINT = 'Use round(), floor() or ceil() first.';
    END IF;
    RETURN trim_scale(n)::text;
END $$;

CREATE OR REPLACE FUNCTION lexint_keys._digits(n pg_catalog.jsonb)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    CASE jsonb_typeof(n)
        WHEN 'string' THEN RETURN lexint_keys._digits(n #>> '{}');
        WHEN 'number' THEN RETURN lexint_keys._digits(n::numeric);
        WHEN 'null' THEN RETURN NULL;
        ELSE RAISE invalid_parameter_value USING MESSAGE = format('cannot make a key of a jsonb %s', jsonb_typeof(n)),
            DETAIL = 'The value must be a number or a string of digits.';
    END CASE;
END $$;

-- Writing keys

-- Replaces each character c but the space by 159 - c. The digits, and what they become, are looked up first.
CREATE OR REPLACE FUNCTION lexint_keys._mirror(part pg_catalog.text)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    characters CONSTANT pg_catalog.text := '0123456789onmlkjihgf'
        || $ascii$!"#$%&'()*+,-./:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdepqrstuvwxyz{|}~$ascii$;
BEGIN
    RETURN translate(part, characters, 'onmlkjihgf0123456789' || reverse(substr(characters, 21)));
END $$;

CREATE OR REPLACE FUNCTION lexint_keys._key(signed pg_catalog.text)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    digits pg_catalog.text := ltrim(signed, '-');
    size integer := octet_length(digits);
    key pg_catalog.text := CASE WHEN size <= 92 THEN chr(33 + size) ELSE '~' || chr(33 + length(size::text)) || size::text END
        || ' ' || digits;
BEGIN
    RETURN CASE WHEN left(signed, 1) COLLATE "C" = '-' THEN '!' || lexint_keys._mirror(key) ELSE key END;
END $$;

CREATE OR REPLACE FUNCTION lexint_keys._portable_key(signed pg_catalog.text)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    digits pg_catalog.text := ltrim(signed, '-');
    size pg_catalog.text := octet_length(digits)::text;
    body pg_catalog.text := length(size)::text || size || digits;
BEGIN
    RETURN CASE WHEN left(signed, 1) COLLATE "C" = '-' THEN 'n' || translate(body, '0123456789', '9876543210') ELSE 'p' || body END;
END $$;

-- There is no encode(text). Its result would take the argument's collation, and so sort wrongly.

CREATE OR REPLACE FUNCTION lexint_keys.encode(n numeric) RETURNS lexint_keys.key
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
    AS 'SELECT lexint_keys._key(lexint_keys._digits(n))::lexint_keys.key';
COMMENT ON FUNCTION lexint_keys.encode(numeric) IS 'key, which sorts by magnitude';

CREATE OR REPLACE FUNCTION lexint_keys.encode(n pg_catalog.jsonb) RETURNS lexint_keys.key
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
    AS 'SELECT lexint_keys._key(lexint_keys._digits(n))::lexint_keys.key';
COMMENT ON FUNCTION lexint_keys.encode(pg_catalog.jsonb) IS 'key of a JSON number or string of digits';

CREATE OR REPLACE FUNCTION lexint_keys.encode_portable(n numeric) RETURNS pg_catalog.text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
    AS 'SELECT lexint_keys._portable_key(lexint_keys._digits(n))';
COMMENT ON FUNCTION lexint_keys.encode_portable(numeric) IS 'portable key, which also sorts under language collations';

CREATE OR REPLACE FUNCTION lexint_keys.encode_portable(n pg_catalog.jsonb) RETURNS pg_catalog.text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
    AS 'SELECT lexint_keys._portable_key(lexint_keys._digits(n))';
COMMENT ON FUNCTION lexint_keys.encode_portable(pg_catalog.jsonb) IS 'portable key of a JSON number or string of digits';

CREATE OR REPLACE FUNCTION lexint_keys.encode_portable(n pg_catalog.text) RETURNS pg_catalog.text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp
    AS 'SELECT lexint_keys._portable_key(lexint_keys._digits(n))';
COMMENT ON FUNCTION lexint_keys.encode_portable(pg_catalog.text) IS 'portable key of a string of digits';

-- Reading keys

-- Checks the digits of a key against the length that it declares, and gives them their sign.
CREATE OR REPLACE FUNCTION lexint_keys._signed(
    kind pg_catalog.text, key pg_catalog.text, size pg_catalog.text, digits pg_catalog.text, negative boolean)
RETURNS pg_catalog.text LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
    cause pg_catalog.text;
BEGIN
    IF size ~ '^[1-9][0-9]*$' THEN
        PERFORM lexint_keys._check_length(size::numeric);
    END IF;
    cause := CASE
        WHEN size IS NULL OR size !~ '^[0-9]+$' THEN 'The key does not start with a well-formed length.'
        WHEN starts_with(size, '0') THEN 'The key has a leading zero.'
        WHEN size <> octet_length(digits)::text
            THEN format('The key declares a length of %s but has %s.', size, octet_length(digits))
        WHEN digits ~ '[^0-9]' THEN 'The key has a character where a digit belongs.'
        WHEN digits = '0' AND negative THEN 'The key spells a negative zero.'
        WHEN digits <> '0' AND starts_with(digits, '0') THEN 'The key has a leading zero.'
    END;
    IF cause IS NOT NULL THEN
        PERFORM lexint_keys._refuse(kind, key, CASE WHEN key ~ '^-?[0-9]+$' THEN 'The value is a number, not a key.' ELSE cause END);
    END IF;
    RETURN CASE WHEN negative THEN '-' || digits ELSE digits END;
END $$;

CREATE OR REPLACE FUNCTION lexint_keys.decode(key pg_catalog.text) RETURNS pg_catalog.text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    negative boolean := starts_with(key COLLATE "C", '!');
    body pg_catalog.text COLLATE "C" := CASE WHEN negative THEN lexint_keys._mirror(substr(key, 2)) ELSE key END;
    header pg_catalog.text COLLATE "C" := split_part(body, ' ', 1);
    -- In the tilde form: how many digits the length has, and those digits
    width integer := CASE WHEN body ~ '^~["-}]' THEN ascii(substr(body, 2, 1)) - 33 END;
    declared pg_catalog.text COLLATE "C" := substr(body, 3, width);
    size pg_catalog.text COLLATE "C";
BEGIN
    -- As in the extension, a length past the limit is out of range, whatever follows it.
    IF declared ~ '^[1-9][0-9]*$' AND length(declared) = width THEN
        PERFORM lexint_keys._check_length(declared::numeric);
    END IF;
    IF starts_with(body, '~~') THEN
        -- A second tilde announces a length that itself has over 92 digits.
        size := 1e92;
    ELSIF body ~ '^["-}] ' THEN
        size := ascii(header) - 33;
    ELSIF body ~ '^~["-}][0-9]+ ' AND width = length(header) - 2 THEN
        size := declared;
        IF size::numeric <= 92 THEN
            PERFORM lexint_keys._refuse('key', key, 'The key uses the tilde form for 92 digits or fewer.');
        END IF;
    END IF;
    RETURN lexint_keys._signed('key', key COLLATE "C", size, substr(body, length(header) + 2), negative);
END $$;
COMMENT ON FUNCTION lexint_keys.decode(pg_catalog.text) IS 'digits of a key';

CREATE OR REPLACE FUNCTION lexint_keys.decode_portable(key pg_catalog.text) RETURNS pg_catalog.text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
    negative boolean := starts_with(key COLLATE "C", 'n');
    body pg_catalog.text COLLATE "C" := CASE WHEN negative THEN translate(substr(key, 2), '0123456789', '9876543210') ELSE substr(key, 2) END;
    width integer := CASE WHEN key COLLATE "C" ~ '^(?:p[1-9]|n[0-8])' THEN ascii(body) - 48 END;
    size pg_catalog.text COLLATE "C" := CASE WHEN length(body) > width THEN substr(body, 2, width) END;
BEGIN
    RETURN lexint_keys._signed('portable key', key COLLATE "C", size, substr(body, width + 2), negative);
END $$;
COMMENT ON FUNCTION lexint_keys.decode_portable(pg_catalog.text) IS 'digits of a portable key';
