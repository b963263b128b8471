-- The extension is trusted: someone who may create objects can install it.
DROP EXTENSION lexint;
CREATE ROLE installer;
DO $$ BEGIN EXECUTE format('GRANT CREATE ON DATABASE %I TO installer', current_database()); END $$;
SET ROLE installer;
CREATE SCHEMA "Own Schema";

-- The script runs as a superuser, so it must not pick up look-alikes from the target schema.
CREATE FUNCTION "Own Schema".lexint_is_key(varchar) RETURNS boolean LANGUAGE sql AS 'SELECT true';
CREATE DOMAIN "Own Schema".text AS integer;
CREATE EXTENSION lexint SCHEMA "Own Schema";
-- Its objects belong to a superuser, so only one can move it.
ALTER EXTENSION lexint SET SCHEMA public;  --> ERROR 42501
RESET ROLE;
SELECT count(*) FROM pg_depend d JOIN pg_shdepend s ON s.objid = d.refobjid AND s.refobjid = 'installer'::regrole
WHERE d.refclassid IN ('pg_proc'::regclass, 'pg_type'::regclass) AND d.deptype = 'n';  --> 0

-- Nothing depends on the search path.
SET search_path = '';
CREATE TABLE public.t (n "Own Schema".lexint PRIMARY KEY, key "Own Schema".lexkey);
INSERT INTO public.t SELECT i, "Own Schema".lexint_encode(i) FROM generate_series(8, 11) i;
INSERT INTO public.t VALUES (1, 'no key');  --> ERROR 23514
SELECT array_agg(n ORDER BY n DESC), "Own Schema".sum(n), "Own Schema".avg(n) FROM public.t;  --> {11,10,9,8} | 38 | 9.5000000000000000
SELECT "Own Schema".lexint_divmod(n, 4) FROM public.t WHERE n OPERATOR("Own Schema".>) 10;  --> (2,3)

-- An operator that is out of sight is an error, never a comparison as some other type.
SELECT count(*) FROM public.t WHERE n > 9;  --> ERROR 42883

ALTER EXTENSION lexint SET SCHEMA public;
RESET search_path;
SELECT count(*) FROM t WHERE n > 9;  --> 2

-- A user's own overload of a name that lexint also has can become ambiguous. A cast settles it.
CREATE FUNCTION bit_count(bigint) RETURNS text LANGUAGE sql AS $$ SELECT 'own' $$;
SELECT bit_count(1);  --> ERROR 42725
SELECT bit_count(1::bigint);  --> own
