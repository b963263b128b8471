-- Needs PostgreSQL 18.
CREATE TABLE owners (n lexint, period int4range, PRIMARY KEY (n, period WITHOUT OVERLAPS));
INSERT INTO owners VALUES (1e300, '[1,5)'), (1e300, '[5,9)'), (1e300 + 1, '[1,9)');
INSERT INTO owners VALUES (1e300, '[8,12)');  --> ERROR 23P01
CREATE TABLE sales (n lexint, period int4range, FOREIGN KEY (n, PERIOD period) REFERENCES owners);
INSERT INTO sales VALUES (1e300, '[3,7)');
INSERT INTO sales VALUES (1e300 + 2, '[3,7)');  --> ERROR 23503
DELETE FROM owners WHERE period = '[5,9)';  --> ERROR 23503
SELECT bool_and(amvalidate(oid)) FROM pg_opclass WHERE opcname LIKE 'lexint%';  --> t
SELECT lexint_gist_strategy(3), lexint_gist_strategy(7);  --> 3 | 0
