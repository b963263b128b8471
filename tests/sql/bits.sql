SELECT 12::lexint & 10, 12::lexint | 10, 12::lexint # 10, ~ 12::lexint, -1::lexint & 1e30;
--> 8 | 14 | 6 | -13 | 1000000000000000000000000000000
SELECT 1::lexint << 64, -5::lexint >> 1, 8::lexint << -2, 8::lexint >> -2;  --> 18446744073709551616 | -3 | 2 | 32
SELECT 5::lexint >> 1e30, -5::lexint >> 1e30, 0::lexint << 1e30;  --> 0 | -1 | 0
SELECT 1::lexint << 332192810;  --> ERROR 22003

SELECT bit_count(2::lexint ^ 256 - 1), bit_count(0::lexint);  --> 256 | 0
SELECT bit_count(-1::lexint);  --> ERROR 22023: infinitely many
SELECT lexint_bit_length(0), lexint_bit_length(255), lexint_bit_length(-256);  --> 0 | 8 | 9
SELECT lexint_get_bit(5, 2), lexint_get_bit(5, 1), lexint_get_bit(-1, 9223372036854775807);  --> 1 | 0 | 1
SELECT lexint_set_bit(0, 64), lexint_set_bit(-1, 0, 0), lexint_set_bit(-1, 9223372036854775807);  --> 18446744073709551616 | -2 | -1
SELECT lexint_scan_bit(40), lexint_scan_bit(40, 1, 4), lexint_scan_bit(7, 0), lexint_scan_bit(0);  --> 3 | 5 | 3 | NULL
SELECT lexint_get_bit(1, -1);  --> ERROR 22023
SELECT lexint_set_bit(1, 1, 2);  --> ERROR 22023
SELECT lexint_set_bit(0, 9223372036854775807);  --> ERROR 22003

SELECT * FROM lexint_wrap(2::lexint ^ 256 + 5, 256);  --> 5 | t
SELECT lexint_wrap(255, 8), lexint_wrap(-1, 8), lexint_wrap(128, 8, true), lexint_wrap(-128, 8, true);
--> (255,f) | (255,t) | (-128,t) | (-128,f)
SELECT lexint_wrap(1, 0);  --> ERROR 22023
SELECT lexint_wrap(-1, 9223372036854775807);  --> ERROR 22003
