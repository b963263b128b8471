-- Expressions
SELECT lexint_eval('2^127-1'), lexint_eval('-2^4*3'), lexint_eval('2⁴ · 3² × 5 − 1');  --> 170141183460469231731687303715884105727 | -48 | 719
SELECT lexint_eval('100! + 1') = lexint_factorial(100) + 1, lexint_eval('(10^19 - 1)/9');  --> t | 1111111111111111111
SELECT lexint_eval('2^46 * 3^20 * 5^9') = 2::lexint ^ 46 * 3::lexint ^ 20 * 5::lexint ^ 9;  --> t
SELECT lexint_eval('2^^3');  --> ERROR 22P02: invalid lexint expression at character 3: "2^^3" / Unexpected character "^".
SELECT lexint_eval('7/2');  --> ERROR 22P02: at character 2: "7/2" / The division leaves a remainder.
SELECT lexint_eval('2^4.3.5');  --> ERROR 22P02: Write a product with *
SELECT lexint_eval('1/0');  --> ERROR 22012
SELECT lexint_eval('2^-1');  --> ERROR 22023: negative power
SELECT lexint_eval('9^9^9');  --> ERROR 22003: at most 100000000 digits
SELECT lexint_eval(repeat('(', 100) || 1 || repeat(')', 100));  --> 1
SELECT lexint_eval(repeat('(', 1000000));  --> ERROR 22003: at most 100 levels
SELECT '2^127-1'::lexint;  --> ERROR 22P02: The value is an expression, not a number. / Use lexint_eval()
SELECT '2 · 3'::text::lexint;  --> ERROR 22P02: Use lexint_eval()
SELECT '2024-01-15'::lexint;  --> ERROR 22P02: Unexpected character "-".

-- Factors
SELECT * FROM lexint_factor(-720);
--> -1 | 1 | f
--> 2 | 4 | t
--> 3 | 2 | t
--> 5 | 1 | t
SELECT lexint_factor(12 * (2::lexint ^ 64 + 1), 2);
--> (2,2,t)
--> (55340232221128654851,1,f)
SELECT lexint_digit_count(factor), exponent, is_prime FROM lexint_factor(9 * (2::lexint ^ 4423 - 1), 10);
--> 1 | 2 | t
--> 1332 | 1 | NULL
SELECT count(*) FROM lexint_factor(1);  --> 0
SELECT count(*) FROM (SELECT FROM generate_series(1, 999) n, lexint_factor(n) GROUP BY n HAVING lexint_product(factor ^ exponent) = n) s;  --> 998
SELECT lexint_format_factors(-720), lexint_format_factors(1), lexint_format_factors(2::lexint ^ 65 + 2, 9);  --> -2^4 * 3^2 * 5 | 1 | 2 * (18446744073709551617)
SELECT lexint_eval(lexint_format_factors(n)) = n FROM lexint_factorial(4000) n;  --> t
SELECT lexint_factor(0);  --> ERROR 22023: zero cannot be factored
SELECT lexint_factor(6, -1);  --> ERROR 22023: between 0 and 1000000000
SELECT lexint_format_factors(6, 1000000001);  --> ERROR 22023: between 0 and 1000000000

-- Abbreviations, of values in the row and out of it
CREATE TABLE lengths AS SELECT sign * lexint_random(10::lexint ^ (len - 1), 10::lexint ^ len - 1) AS n, len
FROM unnest('{1, 3, 4, 30, 31, 92, 93, 1990, 2100, 9000, 131072}'::int[]) len, unnest('{-1, 1}'::int[]) sign;
SELECT bool_and(lexint_abbreviate(n, k) = CASE WHEN len <= 3 * k THEN n::text
    ELSE format('%s...%s (%s digits)', left(n::text, k + (n < 0)::int), right(n::text, k), len) END)
FROM lengths, unnest('{1, 10, 700, 2500}'::int[]) k;  --> t
SELECT lexint_abbreviate(2::lexint ^ 521 - 1), lexint_abbreviate(0, 2147483647);  --> 6864797660...1115057151 (157 digits) | 0
SELECT lexint_abbreviate(1, 0);  --> ERROR 22023: at least 1
SELECT lexint_abbreviate(1, -1);  --> ERROR 22023: at least 1

-- Scientific notation is numeric's, at any size.
INSERT INTO lengths VALUES (99949999999999999999), (99950000000000000000), (-12350000000000000000), (1e400 - 1);
SELECT bool_and(to_char(n, f) = to_char(n::numeric, f))
FROM lengths, unnest(ARRAY['EEEE', '9EEEE', '9.99EEEE', '9D9999999999999999999999999eeee', '"e"9.9EEEE', '\"9.9EEEE']) f;  --> t
SELECT bool_and(to_char(n, f) = to_char(n::numeric, f)) FROM lengths, unnest(ARRAY['9"EEEE"', '9"\"EEEE"', '9EeEe']) f;  --> t
SELECT to_char(10::lexint ^ 200000, '9.99EEEE') = ' 1.00e+200000', to_char(-2 * 10::lexint ^ 200000 / 3, '9.9EEEE');  --> t | -6.7e+199999
SELECT to_char(10::lexint ^ 200000, '9');  --> ERROR 22003
CREATE TABLE long AS SELECT -(7::lexint ^ 3000000) AS n;
-- The first read of a TOAST table also reads the catalog.
SELECT sign(n) FROM long;  --> -1
SELECT pages_read('SELECT lexint_abbreviate(n) FROM long') < 30, pages_read($$SELECT to_char(n, '9.9EEEE') FROM long$$) < 30;  --> t | t

-- Amounts
SELECT lexint_scale(1999999999999999999, 18), lexint_scale(-50, 3), lexint_scale(0, 2), lexint_scale(7, -2);  --> 1.999999999999999999 | -0.050 | 0.00 | 700
SELECT lexint_unscale(1.999999999999999999, 18), lexint_unscale(-0.0500, 2), lexint_unscale(700, -2);  --> 1999999999999999999 | -5 | 7
SELECT bool_and(lexint_unscale(x, places) = n AND scale(x) = places)
FROM lengths, unnest('{0, 1, 18, 16383}'::int[]) places, lexint_scale(n, places) x;  --> t
SELECT lexint_scale(0, -2147483648), lexint_unscale(0, 2147483647), sign(lexint_scale(10::lexint ^ 131080, 9));  --> 0 | 0 | 1
SELECT lexint_scale(10::lexint ^ 131080, 8);  --> ERROR 22003: The value has 131073 digits
SELECT lexint_scale(1, 16384);  --> ERROR 22003: at most 16383 decimal places
SELECT lexint_unscale(1.005, 2);  --> ERROR 22023: 1.005 has digits beyond 2 decimal places
SELECT lexint_unscale('NaN', 2);  --> ERROR 0A000

-- Alphabets. Base 58 has GMP's digits, which are not Bitcoin's.
SELECT lexint_from_base('Ldp', 58), lexint_from_alphabet('Ldp', bitcoin), lexint_to_alphabet(66051, bitcoin)
FROM concat('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz') bitcoin;  --> 72957 | 66051 | Ldp
SELECT lexint_to_alphabet(6, '○●'), lexint_to_alphabet(0, '○●'), lexint_from_alphabet('○●●○', '○●');  --> ●●○ | ○ | 6
SELECT lexint_from_alphabet('abc', 'ab');  --> ERROR 22P02: Unexpected character "c".
SELECT lexint_to_alphabet(1, 'aba');  --> ERROR 22023: must not repeat
SELECT lexint_to_alphabet(-1, 'ab');  --> ERROR 22023: negative

-- Text that may be no number
SELECT lexint_or_null(' -0x10 '), lexint_or_null('unknown'), lexint_or_null(''), lexint_or_null('1.5'), lexint_or_null('1e999999');
--> -16 | NULL | NULL | NULL | NULL
CREATE TABLE documents (body jsonb);
CREATE INDEX by_order ON documents (lexint_or_null(body ->> 'order'));
INSERT INTO documents VALUES ('{"order": "unknown"}'), ('{"order": 60}'), ('{"order": "168"}');
SET enable_seqscan = off;
SELECT body FROM documents WHERE lexint_or_null(body ->> 'order') > 100;  --> {"order": "168"}
EXPLAIN SELECT body FROM documents WHERE lexint_or_null(body ->> 'order') > 100;  --> contains by_order

-- Every alignment of the digits with numeric's groups of four
SELECT bool_and(lexint_scale(n, places)::text = (n || 'e' || -places)::numeric::text)
FROM generate_series(0, 9) i, unnest(ARRAY[0, 10::lexint ^ i, 1 - 10::lexint ^ i, 7::lexint ^ (9 * i)]) n, generate_series(-9, 20) places;  --> t
SELECT lexint_scale(10::lexint ^ 147455 - 1, 16383)::text = repeat('9', 131072) || '.' || repeat('9', 16383);  --> t

-- Digits in blocks
SELECT lexint_parse('12345 67890 12345'), lexint_parse(E'1234567890 1234567890\n123');  --> 123456789012345 | 12345678901234567890123

-- Past the range of floats
SELECT n / ln(n) FROM lexint(1e400) n;  --> ERROR 22003: cast both to numeric, as in n::numeric / ln(n)::numeric
SELECT n * ln(n) FROM lexint(1e400) n;  --> ERROR 22003: cast both to numeric
SELECT length(round(n::numeric / ln(n)::numeric)::text) FROM lexint(1e400) n;  --> 398

-- Primorials, and notation from papers and lists of primes
SELECT lexint_eval('3*11#/30+1'), lexint_eval('2^5#'), lexint_eval('2 ∗ 3');  --> 232 | 1073741824 | 6
SELECT lexint_eval('5##');  --> ERROR 22P02: write (n#)#
SELECT '392113#+1'::lexint;  --> ERROR 22P02: Use lexint_eval()
SELECT lexint_eval('2^4,423 - 1');  --> ERROR 22P02: without digit grouping
SELECT lexint_eval('2^{10} \cdot 3');  --> ERROR 22P02: LaTeX is not read
SELECT lexint_eval('2^10 \times 3');  --> ERROR 22P02: LaTeX is not read
SELECT lexint_eval('1.5*10^400');  --> ERROR 22P02: Move the fraction into the exponent

-- Wrapped digits in another base
SELECT lexint_from_base(E'FFFF\nFFFB', 16), lexint_from_base('FFFFFFFF FFFFFFFB', 16), lexint_from_base('01 00 01', 16);
--> 4294967291 | 18446744073709551611 | 65537
SELECT lexint_from_base(E'-101\\\n1111\\\n0', 2);  --> -190
SELECT lexint_from_base('FF FFF F', 16);  --> ERROR 22P02: If they are one number, remove the white space first
