SELECT lexrange(1, 5, '[]') = '[1,6)', lexrange(1, 5, '[]') -|- lexrange(6, 9), '(1e30,)'::lexrange, '(1,2)'::lexrange;
--> t | t | [1000000000000000000000000000001,) | empty
SELECT lexmultirange(lexrange(1, 5, '[]'), lexrange(6, 9), '[20,20]'), lexrange(1, 9)::lexmultirange - '{(2,4]}';
--> {[1,9),[20,21)} | {[1,3),[5,9)}
SELECT lexrange(2, 1);  --> ERROR 22000
SELECT upper(lexrange(0, 7::lexint ^ 90000, '[]')) - 7::lexint ^ 90000;  --> 1

-- The same as int8range
CREATE TABLE t AS SELECT lexrange(a, b, ends) AS ours, int8range(a, b, ends) AS theirs
FROM unnest('{NULL, -2, -1, 0}'::int[]) a, unnest('{0, 1, 2, NULL}'::int[]) b, unnest('{[], [), (], ()}'::text[]) ends;
SELECT bool_and((a.ours, a.ours * b.ours, a.ours -|- b.ours, a.ours < b.ours, a.ours @> 1::lexint)::text
    = (a.theirs, a.theirs * b.theirs, a.theirs -|- b.theirs, a.theirs < b.theirs, a.theirs @> 1::int8)::text) FROM t a, t b;  --> t
SELECT range_agg(ours), range_agg(theirs) FROM t WHERE NOT lower_inf(ours);  --> {[-2,)} | {[-2,)}

SELECT lexint_range_difference(1e30 + 5, 1e30), lexint_range_difference(-1e400, 1e400);  --> 5 | -1e+300
CREATE TABLE blocks (r lexrange, EXCLUDE USING gist (r WITH &&));
INSERT INTO blocks SELECT lexrange(i * 1e38, (i + 1) * 1e38 - 1, '[]') FROM generate_series(1, 3000) i ORDER BY md5(i::text);
INSERT INTO blocks VALUES (lexrange(7e38, 7e38, '[]'));  --> ERROR 23P01
ANALYZE blocks;
EXPLAIN SELECT * FROM blocks WHERE r @> 7e38::lexint;  --> contains Index
SELECT lower(r) / 1e38::lexint FROM blocks WHERE r @> 7e38::lexint + 5;  --> 7
SELECT range_agg(r) = lexmultirange(lexrange(1e38, 3001e38)) FROM blocks;  --> t
