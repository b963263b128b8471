-- Needs PostgreSQL 17.
CREATE TABLE t (n lexint(30));
COPY t FROM PROGRAM 'printf "1\n2x\n1e30\n1.5\n1e29\n"' (ON_ERROR ignore);
SELECT array_agg(n) FROM t;  --> {1,100000000000000000000000000000}
