-- With no schema named, the extension goes into pg_catalog. A restore has only that schema in its
-- search path, and cannot qualify the operator behind NULLIF, IS DISTINCT FROM or JOIN USING.
--
-- The control file cannot name the schema, because that would refuse the dumps that name another.
-- Only the statement's text says whether a schema was named. If it is not found, nothing moves.

DO $$
DECLARE
    path pg_catalog.text := pg_catalog.current_setting('search_path');
    -- A comment, or else a quoted text, in which no comment starts
    comments CONSTANT pg_catalog.text := $re$--[^\n]*|/\*(?:[^*]|\*+[^*/])*\*+/|('[^'\n]*'|"\w*")$re$;
    context pg_catalog.text;
    is_named boolean;
BEGIN
    -- This runs with a superuser's rights, so no function in the extension's schema may be picked.
    SET LOCAL search_path = pg_catalog, pg_temp;
    -- The context quotes the statement if a function runs it. lexint_numeric can install lexint by CASCADE.
    GET DIAGNOSTICS context = PG_CONTEXT;
    SELECT bool_or(parts[2] ~* '\mschema\M') INTO is_named
    FROM unnest(ARRAY[context, current_query()]) WITH ORDINALITY AS sources (source, place),
        regexp_matches(regexp_replace(source, comments, ' \1 ', 'g'),
            '\mcreate\s+extension\s*(?:if\s+not\s+exists\s*)?"?\mlexint(_numeric)?\M([^;]*)', 'gi') AS parts
    GROUP BY place, parts[1] ORDER BY place, parts[1] NULLS FIRST LIMIT 1;

    IF NOT is_named THEN
        ALTER EXTENSION lexint SET SCHEMA pg_catalog;
    ELSE
        PERFORM set_config('search_path', path, true);
    END IF;
END $$;

DO $$ BEGIN
    IF pg_catalog.current_schema() OPERATOR(pg_catalog.<>) 'pg_catalog' THEN
        -- The server hides the notices of an extension's script.
        SET LOCAL client_min_messages = notice;
        RAISE NOTICE 'lexint is in schema "%", where a restore can lose tables and views', pg_catalog.current_schema()
            USING DETAIL = 'A restore finds lexint only in pg_catalog for NULLIF, IS DISTINCT FROM, JOIN USING and the bodies of functions.',
                HINT = 'As a superuser, run ALTER EXTENSION lexint SET SCHEMA pg_catalog.';
        SET LOCAL client_min_messages = warning;
    END IF;
END $$;
