-- Every reader refuses text that a spreadsheet may have made from another number.
SELECT '9.0072E+15'::lexint;  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT '1E+18'::lexint;  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT E'\x0b-1.2345678901234567e+20\x0b'::text::lexint;  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT '1.234000000000000000000E+21'::lexint;  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT E' -12.000\x0b'::lexint;  --> ERROR 22P02: may be meant as digit grouping
SELECT '"12.000"'::jsonb::lexint;  --> ERROR 22P02: may be meant as digit grouping
SELECT '{1, 12.000}'::lexint[];  --> ERROR 22P02: may be meant as digit grouping
SELECT '[1, 1.58292E+18)'::lexrange;  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT lexint_eval('12.000');  --> ERROR 22P02: may be meant as digit grouping
SELECT lexint_eval('2 * 9.0072E+15');  --> ERROR 22P02: at character 5
SELECT lexint_parse('9.0072E+15');  --> ERROR 22P02: a spreadsheet may have rounded it
SELECT lexint_parse('12.000');  --> ERROR 22P02: may be meant as digit grouping
SELECT lexint_or_null('12.000'), lexint_or_null('9.0072E+15');  --> NULL | NULL

-- A person writes no sign in an exponent. A spreadsheet keeps 11 digits whole, and never prints over 17.
SELECT '1.5e18'::lexint, lexint_eval('1.5e18 + 1'), '1.2E+10'::lexint;  --> 1500000000000000000 | 1500000000000000001 | 12000000000
SELECT '1.000000000000000000001e+21'::lexint, '-1.23456789012345678E+17'::lexint;  --> 1000000000000000000001 | -123456789012345678
SELECT '12.00'::lexint, '12.0000'::lexint, '0xE000000000000'::lexint > 0;  --> 12 | 12 | t

-- A numeric is a number already.
SELECT 12.000::lexint, '12.000'::jsonb::lexint, '9.0072E+15'::numeric::lexint, lexint_unscale(12.000, 1);  --> 12 | 12 | 9007200000000000 | 120
