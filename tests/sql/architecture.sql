-- Keys, hashes and hash partitions are stored, so every processor must give these, which are x86-64's.
CREATE TABLE t (i int, n lexint) PARTITION BY HASH (n);
CREATE TABLE t0 PARTITION OF t FOR VALUES WITH (MODULUS 3, REMAINDER 0);
CREATE TABLE t1 PARTITION OF t FOR VALUES WITH (MODULUS 3, REMAINDER 1);
CREATE TABLE t2 PARTITION OF t FOR VALUES WITH (MODULUS 3, REMAINDER 2);
INSERT INTO t SELECT i, (-7)::lexint ^ i / 3 FROM generate_series(0, 3000) i;
SELECT md5(string_agg(concat(lexint_encode(n), lexint_encode_portable(n), lexint_prefix(n)), ',' ORDER BY i)) FROM t;
--> 2f7433a20826022c5038c06974309e8f
SELECT md5(string_agg(concat_ws(' ', lexint_hash(n), lexint_hash_extended(n, i), lexint_bound_hash(n::numeric + 0.5)), ',' ORDER BY i)) FROM t;
--> e7c6ae6d0a8421c230331cbb7eed2de3
SELECT md5(string_agg(tableoid::regclass::text, ',' ORDER BY i)) FROM t;
--> 60fd547cff0305be5793b894275e96af
