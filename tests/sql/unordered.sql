SELECT lexint_unordered('{5,6,2}'), lexint_unordered('{}'), lexint_unordered('{1,1}', 2);  --> 246 | 0 | 3
SELECT lexint_unordered_decode(246, 3);  --> {2,5,6}
SELECT lexint_unordered_decode(lexint_unordered('{9,1,1}'), 3);  --> {1,1,9}
SELECT lexint_unordered_decode(6141, 4);
--> {6,6,9,9}
--> {6,7,7,8}
SELECT lexint_unordered_decode(0, 0);  --> {}
SELECT count(*) FROM lexint_unordered_decode(-1, 3);  --> 0

SELECT lexint_multiset_rank('{5,6,2}'), lexint_multiset_unrank(122, 3), lexint_multiset_unrank(0, 0);  --> 122 | {2,5,6} | {}
SELECT count(*), bool_and(lexint_multiset_rank(items) = rank AND items IN (SELECT lexint_unordered_decode(lexint_unordered(items), 6)))
FROM generate_series(0, 5004) rank, lexint_multiset_unrank(rank, 6) items;  --> 5005 | t

SELECT lexint_multiset_unrank(220, 3);  --> ERROR 22023: less than the number of multisets
SELECT lexint_multiset_unrank(0, -1);  --> ERROR 22023: size
SELECT lexint_multiset_rank('{10}');  --> ERROR 22023: less than the base
SELECT lexint_unordered('{0}', 0);  --> ERROR 22023: base
SELECT lexint_unordered(array_fill(1, '{10001}'));  --> ERROR 22003: at most 10000 items
