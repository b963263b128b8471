-- Runs each of the statements that can run, and notes how to undo them. See pg_upgrade.rs.
DO $$
DECLARE
    path text := current_setting('search_path');
    own_path text := (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'lexint');
    pair text[];
    undo text := format('SELECT pg_catalog.set_config(%L, %L, true)', 'search_path', path);
BEGIN
    FOREACH pair SLICE 1 IN ARRAY ARRAY[$pairs] LOOP
        EXIT WHEN own_path IS NULL;
        BEGIN
            PERFORM set_config('search_path', own_path, true);
            EXECUTE pair[1];
            PERFORM pg_catalog.set_config('search_path', path, true);
            undo := format('SET LOCAL search_path = %s; %s; %s', own_path, pair[2], undo);
        -- The real object exists, or something that the statement names does not exist yet.
        EXCEPTION WHEN syntax_error_or_access_rule_violation THEN
        END;
    END LOOP;
    PERFORM set_config('lexint_upgrade.undo', undo, false);
END $$
