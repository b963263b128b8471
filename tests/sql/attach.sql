-- A child's check is given its parent's spelling only if the two accept the same rows.
CREATE TABLE fails (n lexint CONSTRAINT c CHECK (n < 1.5::lexint));
CREATE TABLE fraction (n lexint CONSTRAINT c CHECK (n < 1.5));
ALTER TABLE fraction INHERIT fails;  --> ERROR 42804
INSERT INTO fraction VALUES (1);
CREATE TABLE whole (x numeric CONSTRAINT c CHECK (5.0::lexint < x::lexint));
CREATE TABLE bounds (x numeric CONSTRAINT c CHECK (5.0::lexint_bound < x::lexint_bound));
ALTER TABLE bounds INHERIT whole;  --> ERROR 42804

-- It then depends on what its new expression uses, and on nothing else.
CREATE TABLE bare (n lexint CONSTRAINT c CHECK (n < 1e30));
CREATE TABLE with_cast (n lexint CONSTRAINT c CHECK (n < 1e30::lexint));
SET session_replication_role = replica;
ALTER TABLE with_cast INHERIT bare;
RESET session_replication_role;
SELECT refobjid::regoperator FROM pg_depend JOIN pg_constraint c ON objid = c.oid
WHERE conrelid = 'with_cast'::regclass AND refclassid = 'pg_operator'::regclass;  --> <(lexint,lexint_bound)

CREATE DOMAIN price AS numeric;
CREATE TABLE of_domain (n lexint CONSTRAINT c CHECK (n <> ALL (ARRAY[]::price[])));
CREATE TABLE of_numeric (n lexint CONSTRAINT c CHECK (n <> ALL (ARRAY[]::numeric[])));
ALTER TABLE of_numeric INHERIT of_domain;  --> ERROR 42804
DROP TABLE of_domain; DROP DOMAIN price;
SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'of_numeric'::regclass;  --> contains numeric[]

-- A check that is not inherited is not compared.
CREATE TABLE own (n lexint, CONSTRAINT c CHECK (n / 1e3 < 5) NO INHERIT);
CREATE TABLE heir (n lexint CONSTRAINT c CHECK (n / 1e3::lexint < 5));
ALTER TABLE heir INHERIT own;
SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'heir'::regclass;  --> omits lexint_decimal

-- Every table whose check changes must be the caller's, and must have that check from one parent.
CREATE ROLE attacher;
CREATE TABLE parent (n lexint CONSTRAINT c CHECK (n < 1e30)) PARTITION BY LIST (n);
CREATE TABLE child (n lexint CONSTRAINT c CHECK (n < 1e30::lexint)) PARTITION BY LIST (n);
CREATE TABLE leaf PARTITION OF child DEFAULT;
ALTER TABLE parent OWNER TO attacher; ALTER TABLE child OWNER TO attacher; SET ROLE attacher;
ALTER TABLE parent ATTACH PARTITION child DEFAULT;  --> ERROR 42501: must be owner of table leaf
RESET ROLE;
CREATE TABLE one (LIKE child INCLUDING CONSTRAINTS);
CREATE TABLE other (LIKE child INCLUDING CONSTRAINTS);
CREATE TABLE of_both () INHERITS (one, other);
ALTER TABLE one INHERIT bare;  --> ERROR 42804
