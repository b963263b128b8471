-- Updates lexint_numeric from 0.2.0 to 0.3.0. Its objects stay as they are.

-- Version 0.2.0 took over a schema of its name, whoever had made it.
DO $$
BEGIN
    IF EXISTS (
        SELECT FROM pg_catalog.pg_extension e, pg_catalog.pg_namespace n, pg_catalog.pg_roles r
        WHERE extname = 'lexint_numeric' AND n.oid = extnamespace AND r.oid = nspowner
            AND NOT rolsuper AND nspowner <> extowner
    ) THEN
        RAISE WARNING 'schema "lexint_numeric" belongs to another role than the extension' USING HINT =
            'That role can hide any function from users of the schema. Check its contents, and change its owner.';
    END IF;
END $$;
