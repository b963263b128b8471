-- UUIDs
SELECT '00000000-0000-0001-0000-000000000002'::uuid::lexint, 18446744073709551618::lexint::uuid;
--> 18446744073709551618 | 00000000-0000-0001-0000-000000000002
SELECT 0::lexint::uuid, (2::lexint ^ 128 - 1)::uuid;  --> 00000000-0000-0000-0000-000000000000 | ffffffff-ffff-ffff-ffff-ffffffffffff
SELECT (2::lexint ^ 128)::uuid;  --> ERROR 22003: type uuid / The value must be at least 0 and less than 2^128.
SELECT (-1)::lexint::uuid;  --> ERROR 22003: type uuid
SELECT 1::lexint = gen_random_uuid();  --> ERROR 42883

-- Addresses
SELECT '2001:db8::1'::inet::lexint, lexint_to_inet(42540766411282592856903984951653826561, 6);
--> 42540766411282592856903984951653826561 | 2001:db8::1
SELECT '10.0.0.1/8'::inet::lexint, '10/8'::cidr::lexint, '::ffff:0.0.0.1'::inet::lexint;  --> 167772161 | 167772160 | 281470681743361
SELECT lexint_to_inet(0, 4), lexint_to_inet(0, 6), lexint_to_inet(4294967295, 4);  --> 0.0.0.0 | :: | 255.255.255.255
SELECT lexint_to_inet(4294967296, 4);  --> ERROR 22003: an IPv4 address / The value must be at least 0 and less than 2^32.
SELECT lexint_to_inet(2::lexint ^ 128, 6);  --> ERROR 22003: an IPv6 address
SELECT lexint_to_inet(-1, 6);  --> ERROR 22003: an IPv6 address
SELECT lexint_to_inet(1, 5);  --> ERROR 22023: family must be 4 or 6

-- Bits
SELECT B'1101'::lexint, B'0001101'::varbit::lexint, B''::lexint, X'FFFFFFFFFFFFFFFF'::lexint;  --> 13 | 13 | 0 | 18446744073709551615
SELECT 13::lexint::bit(6), 13::lexint::bit, (-2)::lexint::bit(11), (2::lexint ^ 255 + 1)::bit(256) = ('1' || repeat('0', 254) || '1')::varbit;
--> 001101 | 1 | 11111111110 | t
SELECT (7::lexint ^ 100000)::bit(3), (-7::lexint ^ 100001 - 0)::bit(3), bit_count((-1)::lexint::bit(100000));  --> 001 | 001 | 100000
SELECT bool_and(lexint_to_bit(i, k) = "bit"(i, k))
FROM unnest('{0, 1, -1, 128, -128, -129, 65535, 9223372036854775807, -9223372036854775808}'::int8[]) i, generate_series(-1, 80) k;  --> t

-- Seeded round trips, with zero, the largest value and every number of leading zero bits
SELECT setseed(0.19);
CREATE FUNCTION samples(bits int) RETURNS SETOF lexint LANGUAGE sql AS $$
    SELECT lexint_random(0, 2::lexint ^ used - 1) FROM generate_series(0, bits) used, generate_series(1, 3)
    UNION SELECT 2::lexint ^ bits - 1
$$;
SELECT bool_and(n::uuid::lexint = n AND n::uuid = lpad(to_hex(n), 32, '0')::uuid), array_agg(n ORDER BY n::uuid) = array_agg(n ORDER BY n)
FROM samples(128) n;  --> t | t
SELECT bool_and(a::lexint = n AND family(a) = f AND masklen(a) = bits), array_agg(n ORDER BY f, a) = array_agg(n ORDER BY f, n)
FROM (VALUES (4, 32), (6, 128)) families (f, bits), samples(bits) n, lexint_to_inet(n, f) a;  --> t | t
SELECT bool_and(b::lexint = n AND b::varbit::lexint = n AND b::text = lpad(lexint_to_base(n, 2), k, '0')
    AND lexint_to_bit(n - 5 * 2::lexint ^ k, k) = b AND lexint_to_bit(n + 10::lexint ^ (k + 9), k) = b)
FROM unnest('{1, 7, 8, 9, 63, 64, 65, 255, 256, 1001}'::int[]) k, samples(k) n, lexint_to_bit(n, k) b;  --> t
SELECT bool_and(lexint_from_base('00' || lexint_to_base(n, base), base) = n) FROM samples(300) n, generate_series(2, 62) base;  --> t
SELECT bool_and(lexint_from_base(regexp_replace(lpad(to_hex(n), 40, '0'), '(..)(?!$)', '\1:', 'g'), 16) = n) FROM samples(160) n;  --> t

-- Short IDs and serial numbers
SELECT lexint_to_base(12345678901234567890123, 62), lexint_from_base('3pFVMLRQc1tZT', 62);  --> 3pFVMLRQc1tZT | 12345678901234567890123
SELECT lexint_to_base(35, 36), lexint_to_base(35, 37), lexint_to_base(-36, 37), lexint_from_base('a', 36), lexint_from_base('a', 37);
--> z | Z | -a | 10 | 36
SELECT lexint_from_base('b', 37);  --> ERROR 22P02: character "b"
SELECT lexint_from_base('1', 63);  --> ERROR 22023: between 2 and 62
SELECT lexint_from_base('49:f1:ff:00:aa', 16), lexint_from_base(E' -00:FF\n', 16);  --> 317592633514 | -255
SELECT lexint_from_base(E'49:f1:\n    ff:00:aa', 16);  --> 317592633514
SELECT lexint_from_base('49:f:ff', 16);  --> ERROR 22P02: Colons must stand between pairs
SELECT lexint_from_base('2001:0db8', 16);  --> ERROR 22P02: Colons must stand between pairs
SELECT lexint_from_base('49:f1:', 16);  --> ERROR 22P02: Colons must stand between pairs
SELECT lexint_from_base('49:fg', 16);  --> ERROR 22P02: character "g"
SELECT lexint_from_base('10:01', 10);  --> ERROR 22P02: character ":"

-- Clocks and the other functions that bigint has through float8
SET timezone = 'UTC';
SELECT to_timestamp(1700000000123456789::lexint / 1000000000), 90000001::lexint * interval '1 microsecond';  --> 2023-11-14 22:13:20+00 | 00:01:30.000001
SELECT bool_and((to_timestamp(n), float8(n), cbrt(n), exp(n % 700), n * t, t * n, t / n)
    = (to_timestamp(i), float8(i), cbrt(i), exp(i % 700), i * t, t * i, t / i))
FROM unnest('{1, -1, 27, -1000, 12345678901}'::int8[]) i, lexint(i) n, CAST('1.5 seconds' AS interval) t;  --> t
SELECT cbrt(-1e900::lexint), cbrt(8e399::lexint), cbrt(0::lexint);  --> -1e+300 | 2e+133 | 0
SELECT cbrt(1e930::lexint);  --> ERROR 22003
SELECT exp(1000::lexint);  --> ERROR 22003
SELECT to_timestamp(1e30::lexint);  --> ERROR 22008
SELECT interval '1 day' / 0::lexint;  --> ERROR 22012
