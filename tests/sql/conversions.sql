-- People's text
SELECT lexint_format(2::lexint ^ 128);  --> 340,282,366,920,938,463,463,374,607,431,768,211,456
SELECT lexint_format(-1234, '.'), lexint_format(0), lexint_format(1234, '');  --> -1.234 | 0 | 1234
SELECT lexint_parse('1,234,567'), lexint_parse('12,34,567'), lexint_parse('1.234', '.');  --> 1234567 | 1234567 | 1234
SELECT lexint_parse(U&'\FEFF\22121\00A0234'), lexint_parse(E'123\\\n456'), lexint_parse('1''234');  --> -1234 | 123456 | 1234
SELECT lexint_parse('12,5');  --> ERROR 22P02: neither in threes
SELECT lexint_parse('1.000');  --> ERROR 22P02: pass that character as the separator
SELECT lexint_parse('1.23457E+19');  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT lexint_parse('');  --> ERROR 22P02: Digits are missing.
SELECT lexint_format(1, '0');  --> ERROR 22023: separator

-- Bases
SELECT to_hex(2::lexint ^ 256 - 1) = repeat('f', 64), to_hex(-255::lexint), to_hex(0::lexint);  --> t | -ff | 0
SELECT lexint_to_base(-35, 36), lexint_to_base(5, 2);  --> -z | 101
SELECT lexint_from_base('-Z', 36), lexint_from_base('0xff', 16), lexint_from_base('0b1', 16);  --> -35 | 255 | 177
SELECT bool_and(lexint_from_base(repeat('f', i), 16) = 16::lexint ^ i - 1) FROM generate_series(1, 100) i;  --> t
SELECT lexint_from_base(' -0XfF ', 16), lexint_from_base('0x000', 16);  --> -255 | 0
SELECT lexint_from_base('0x', 16);  --> ERROR 22P02
SELECT lexint_from_base('12', 2);  --> ERROR 22P02: character "2"
SELECT lexint_from_base('', 2);  --> ERROR 22P02
SELECT lexint_to_base(1, 37);  --> 1
SELECT lexint_to_base(1, 63);  --> ERROR 22023: between 2 and 62

-- Bytes
SELECT lexint_from_bytes('\x0100'), lexint_from_bytes('\x0100', little_endian => true);  --> 256 | 1
SELECT lexint_from_bytes('\xff', signed => true), lexint_from_bytes('');  --> -1 | 0
SELECT lexint_to_bytes(256), lexint_to_bytes(0), lexint_to_bytes(256, 4, little_endian => true);  --> \x0100 | \x00 | \x00010000
SELECT lexint_to_bytes(128, signed => true), lexint_to_bytes(-128, signed => true), lexint_to_bytes(NULL);  --> \x0080 | \x80 | NULL
SELECT lexint_to_bytes(256, 1);  --> ERROR 22003: number of bytes
SELECT lexint_to_bytes(-1);  --> ERROR 22003: unsigned
SELECT lexint_to_bytes(1, -1);  --> ERROR 22023

-- Arrays
SELECT lexint_digits(1203), lexint_digits(0), lexint_digits(1234567, 1000);  --> {1,2,0,3} | {0} | {1,234,567}
SELECT lexint_from_digits('{0,1,2}'), lexint_from_digits('{}'), lexint_from_digits('[5:6]={1,1}', 2);  --> 12 | 0 | 3
SELECT lexint_from_digits(('{NULL,1,2}'::int[])[2:3]);  --> 12
SELECT lexint_digits(-1);  --> ERROR 22023: negative
SELECT lexint_digits(1, 1);  --> ERROR 22023: at least 2
SELECT lexint_from_digits('{10}');  --> ERROR 22023: less than the base
SELECT lexint_from_digits('{-1}');  --> ERROR 22023: at least 0
SELECT lexint_from_digits('{NULL}');  --> ERROR 22004
SELECT lexint_from_digits('{{1}}');  --> ERROR 2202E
SELECT lexint_limbs(lexint_from_limbs('{0,0,0,18446744073709551615}') + 256), lexint_limbs(0);  --> {1,255} | {0}
SELECT lexint_from_limbs('{18446744073709551616}');  --> ERROR 22023: less than 2^64
SELECT lexint_from_limbs('{0.5}');  --> ERROR 22023: fraction

-- Long values, there and back
SELECT lexint_from_base(to_hex(n), 16) = n, lexint_from_bytes(lexint_to_bytes(n)) = n,
    lexint_from_limbs(lexint_limbs(n)) = n, lexint_to_base(n, 7) = '1' || repeat('0', 1000000)
FROM (SELECT 7::lexint ^ 1000000 AS n) s;  --> t | t | t | t
