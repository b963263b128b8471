SELECT lexint_encode(42), lexint_encode(0), lexint_encode(-2), left(lexint_encode(1e92), 7);  --> # 42 | " 0 | !} m | ~#93 10
SELECT lexint_encode_portable(42), lexint_encode_portable(-42);  --> p1242 | n8757
SELECT lexint_decode('!} m'), lexint_decode_portable('n8757');  --> -2 | -42
SELECT pg_typeof(lexint_encode(1)), collation for (lexint_encode(1));  --> lexkey | "C"

-- Negatives at the boundary between the short and the long header
SELECT a < b, lexint_encode(a) < lexint_encode(b), lexint_encode_portable(a) < lexint_encode_portable(b)
FROM (VALUES (-1e92::lexint, 1 - 1e92::lexint)) v (a, b);  --> t | t | t

SELECT lexint_decode('# 4');  --> ERROR 22P02: invalid lexint key: "# 4" / The key declares a length of 2 but has 1.
SELECT lexint_decode('# 42 ');  --> ERROR 22P02: trailing bytes
SELECT lexint_decode('# 04');  --> ERROR 22P02: leading zero
SELECT lexint_decode('!} o');  --> ERROR 22P02: negative zero
SELECT lexint_decode('~"2 42');  --> ERROR 22P02: tilde form
SELECT lexint_decode('-} j');  --> ERROR 22P02: Replace the leading "-" with "!"
SELECT lexint_decode('42');  --> ERROR 22P02: a number, not a key
SELECT lexint_decode('p1242');  --> ERROR 22P02: Use lexint_decode_portable()
SELECT lexint_decode('~~#93 1');  --> ERROR 22003
SELECT lexint_decode_portable('p124');  --> ERROR 22P02: invalid lexint portable key
SELECT lexint_decode_portable('# 42');  --> ERROR 22P02: Use lexint_decode()

SELECT lexint_is_key('# 42'), lexint_is_key('42'), '# 42'::lexkey;  --> t | f | # 42
SELECT '42'::lexkey;  --> ERROR 23514

SELECT lexint_prefix(42), lexint_prefix(42, 3), length(lexint_prefix(1e9999));  --> \x23203432 | \x232034 | 200
SELECT lexint_prefix(42, 0);  --> ERROR 22023

-- In a function with a text argument, a variable takes that argument's collation, not its domain's.
CREATE FUNCTION collations(unused text, OUT plain text, OUT declared text) LANGUAGE plpgsql AS $$
DECLARE
    a lexkey := lexint_encode(100);
    b lexkey COLLATE "C" := lexint_encode(100);
BEGIN
    SELECT collation for (a), collation for (b) INTO plain, declared;
END $$;
SELECT * FROM collations('');  --> "default" | "C"
