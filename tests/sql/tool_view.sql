-- The view that docs/clients.md gives to tools that do not know lexint.
CREATE DOMAIN amount AS lexint;
CREATE TABLE amounts AS
SELECT row_number() OVER (ORDER BY n) AS id, n::amount
FROM (SELECT DISTINCT sign * (10::lexint ^ digits + step) AS n
      FROM unnest('{-1, 1}'::int[]) sign, unnest('{0, 1, 8, 9, 19, 38, 77, 99, 100, 5000, 131071}'::int[]) digits,
           unnest('{-1, 0, 1}'::int[]) step) samples;
CREATE VIEW for_tools AS SELECT id, n::numeric AS n, lexint_encode_portable(n) AS n_key FROM amounts;

-- A tool sees built-in types, and needs none of lexint's operators.
SET search_path = pg_catalog;
SELECT string_agg(data_type, ', ' ORDER BY ordinal_position) FROM information_schema.columns WHERE table_name = 'for_tools';
--> bigint, numeric, text
SELECT count(*), bool_and(id = by_number), bool_and(id = by_key), bool_and(id = by_digits), sum(n)
FROM (SELECT id, n, rank() OVER (ORDER BY n) AS by_number, rank() OVER (ORDER BY n_key) AS by_key,
             rank() OVER (ORDER BY n::text) AS by_digits
      FROM public.for_tools) ranked;
--> 65 | t | t | f | 0
SELECT bool_and(v.n::text = t.n::text) FROM public.for_tools v JOIN public.amounts t USING (id);  --> t
RESET search_path;

-- Past numeric's limit, the key still serves.
INSERT INTO amounts VALUES (66, 10::lexint ^ 131072);
SELECT max(n) FROM for_tools;                          --> ERROR 22003
SELECT id FROM for_tools ORDER BY n_key DESC LIMIT 1;  --> 66

UPDATE for_tools SET n = 1;  --> ERROR 0A000: cannot update column
