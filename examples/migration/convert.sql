-- Converts numeric(78, 0) columns that have a domain, a foreign key, a check, an index and views.
-- Run it from the root of the checkout, in an empty database that has lexint. Arrows show the results.

-- The schema to convert
CREATE DOMAIN uint256 AS numeric(78, 0) CONSTRAINT unsigned CHECK (VALUE >= 0);
CREATE TABLE tokens (id uint256 PRIMARY KEY);
CREATE TABLE trades (token uint256 REFERENCES tokens, amount uint256, fee uint256,
    CONSTRAINT fair CHECK (fee / amount <= 0.1));
CREATE INDEX by_share ON trades ((fee / amount));
CREATE FUNCTION usd(wei numeric) RETURNS numeric LANGUAGE sql RETURN round(wei / 1e18 * 2000, 2);
CREATE VIEW costs AS SELECT token, round(100 * fee / amount, 2) AS percent, usd(fee) FROM trades;
CREATE VIEW dearest AS SELECT * FROM costs ORDER BY percent DESC LIMIT 1;
INSERT INTO tokens VALUES (1);
INSERT INTO trades VALUES (1, 8e17, 3e16);
TABLE dearest;  --> 1 | 3.75 | 60.00

-- Find what uses the columns.
CREATE TEMP TABLE converting (tab, col) AS
VALUES ('tokens', 'id'), ('trades', 'token'), ('trades', 'amount'), ('trades', 'fee');
\i examples/migration/find-uses.sql
SELECT object, divides FROM to_check ORDER BY divides DESC, object COLLATE "C";
--> constraint fair on table trades | t
--> function usd(numeric) | t
--> index by_share | t
--> view costs | t
--> constraint tokens_pkey on table tokens | f
--> constraint trades_token_fkey on table trades | f
--> constraint unsigned | f
--> type uint256 | f
--> view dearest | f

-- Work in one transaction, so that a mistake changes nothing.
BEGIN;
-- 1. Drop what blocks the change, and whatever divides two amounts.
DROP VIEW dearest, costs;
DROP INDEX by_share;
ALTER TABLE trades DROP CONSTRAINT fair;

-- 2. Make a new domain under the old name.
ALTER DOMAIN uint256 RENAME TO old_uint256;
CREATE DOMAIN uint256 AS lexint(78) CONSTRAINT unsigned CHECK (VALUE >= 0);

-- 3. Convert the key, and then every column that references it. The foreign key stays.
ALTER TABLE tokens ALTER id TYPE uint256;
ALTER TABLE trades ALTER token TYPE uint256, ALTER amount TYPE uint256, ALTER fee TYPE uint256;
DROP DOMAIN old_uint256;

-- 4. Bring the rest back, with a cast wherever a fraction or a numeric is needed.
ALTER TABLE trades ADD CONSTRAINT fair CHECK (fee::numeric / amount <= 0.1);
CREATE INDEX by_share ON trades ((fee::numeric / amount));
CREATE VIEW costs AS SELECT token, round(100 * fee::numeric / amount, 2) AS percent, usd(fee::numeric) FROM trades;
CREATE VIEW dearest AS SELECT * FROM costs ORDER BY percent DESC LIMIT 1;
COMMIT;

TABLE dearest;  --> 1 | 3.75 | 60.00
