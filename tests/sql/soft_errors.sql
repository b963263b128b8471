-- Needs PostgreSQL 16.
SELECT pg_input_is_valid('42', 'lexint'), pg_input_is_valid('4x', 'lexint'), pg_input_is_valid('1e999999', 'lexint');  --> t | f | f
SELECT pg_input_is_valid('1000', 'lexint(3)'), pg_input_is_valid('{1, x}', 'lexint[]'), pg_input_is_valid('42', 'lexkey');  --> f | f | f
SELECT sql_error_code, message, detail, hint FROM pg_input_error_info('# 42', 'lexint');
--> 22P02 | invalid input syntax for type lexint: "# 42" | The value is a key, not a number. | Use lexint_decode() or lexint_decode_portable().

SELECT pg_input_is_valid('12.000', 'lexint');  --> f

-- Input agrees with bigint's on every short string of these characters that bigint takes.
CREATE TABLE strings AS WITH c AS (SELECT unnest(string_to_array('019xobf_-+ ', NULL) || '{""}') AS c)
SELECT DISTINCT a.c || b.c || c.c || d.c || e.c AS s FROM c a, c b, c, c d, c e;
SELECT count(*) > 1000, bool_and(s::lexint = s::bigint) FROM strings WHERE pg_input_is_valid(s, 'bigint');  --> t | t
SELECT array_agg(s) FROM strings WHERE pg_input_is_valid(s, 'lexint') AND NOT pg_input_is_valid(s, 'bigint');  --> NULL
