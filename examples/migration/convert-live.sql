-- Converts an amount, and both ends of a foreign key, while the application reads and writes them.
-- Run it in an empty database that has lexint, and then adapt it to your tables.
--
-- While a statement waits for a table's lock, other queries queue behind it. So each transaction gives up
-- after 200 ms. If it does, roll it back and run it again.

-- The tables to convert
CREATE TABLE wallets (id numeric(78, 0) PRIMARY KEY);
CREATE TABLE transfers (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    wallet numeric(78, 0) NOT NULL REFERENCES wallets,
    amount numeric(78, 0) NOT NULL CHECK (amount >= 0));
CREATE INDEX by_wallet ON transfers (wallet);
INSERT INTO wallets SELECT 1e40 + i FROM generate_series(0, 99) i;
INSERT INTO transfers (wallet, amount) SELECT 1e40 + i % 100, 1e70 + i FROM generate_series(1, 20000) i;

-- Step 1. Add the new columns, and triggers that fill them at every write. PostgreSQL fires triggers in the
-- order of their names, so give these a name that comes after those of your own triggers.
BEGIN;
SET LOCAL lock_timeout = '200ms';
ALTER TABLE wallets ADD new_id lexint(78);
ALTER TABLE transfers ADD new_wallet lexint(78), ADD new_amount lexint(78);

CREATE FUNCTION copy_wallet() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN NEW.new_id := NEW.id; RETURN NEW; END $$;
CREATE FUNCTION copy_transfer() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN NEW.new_wallet := NEW.wallet; NEW.new_amount := NEW.amount; RETURN NEW; END $$;
CREATE TRIGGER zz_copy BEFORE INSERT OR UPDATE ON wallets FOR EACH ROW EXECUTE FUNCTION copy_wallet();
CREATE TRIGGER zz_copy BEFORE INSERT OR UPDATE ON transfers FOR EACH ROW EXECUTE FUNCTION copy_transfer();
COMMIT;

-- Step 2. Fill the existing rows, and build the indexes. The procedure updates a hundred pages at a time, and
-- commits after each batch. The triggers do the copying, and your own UPDATE triggers fire too. If the procedure
-- is interrupted, call it again.
CREATE PROCEDURE backfill(tab regclass, col name) LANGUAGE plpgsql AS $$
BEGIN
    FOR page IN 0 .. pg_relation_size(tab) / current_setting('block_size')::int BY 100 LOOP
        EXECUTE format('UPDATE %s SET %2$I = NULL WHERE %2$I IS NULL AND ctid >= $1 AND ctid < $2', tab, col)
            USING format('(%s,0)', page)::tid, format('(%s,0)', page + 100)::tid;
        COMMIT;
    END LOOP;
END $$;
CALL backfill('wallets', 'new_id');
CALL backfill('transfers', 'new_amount');

CREATE UNIQUE INDEX CONCURRENTLY new_wallets_pkey ON wallets (new_id);
CREATE INDEX CONCURRENTLY new_by_wallet ON transfers (new_wallet);

-- Step 3. Declare the constraints. The checks named `copied` prove that every row was copied, and spare step 5
-- a scan for NULLs. For a column that may be NULL, check `new IS NOT DISTINCT FROM old`.
BEGIN;
SET LOCAL lock_timeout = '200ms';
ALTER TABLE wallets ADD CONSTRAINT copied CHECK (new_id IS NOT NULL AND new_id = id) NOT VALID;
ALTER TABLE transfers
    ADD CONSTRAINT copied CHECK (new_wallet IS NOT NULL AND new_wallet = wallet
        AND new_amount IS NOT NULL AND new_amount = amount) NOT VALID,
    ADD CONSTRAINT amount_unsigned CHECK (new_amount >= 0) NOT VALID,
    ADD CONSTRAINT wallet_exists FOREIGN KEY (new_wallet) REFERENCES wallets (new_id) NOT VALID;
COMMIT;

-- Step 4. Validate the constraints. This blocks no writes.
ALTER TABLE wallets VALIDATE CONSTRAINT copied;
ALTER TABLE transfers VALIDATE CONSTRAINT copied, VALIDATE CONSTRAINT amount_unsigned, VALIDATE CONSTRAINT wallet_exists;

-- Step 5. Swap the columns. Dropping an old column also drops its indexes, constraints, default and column
-- privileges. If views use the columns, drop them in this transaction and create them again.
BEGIN;
SET LOCAL lock_timeout = '200ms';
LOCK wallets, transfers;
DROP TRIGGER zz_copy ON wallets;
DROP TRIGGER zz_copy ON transfers;
DROP ROUTINE copy_wallet, copy_transfer, backfill;
ALTER TABLE wallets ALTER new_id SET NOT NULL;
ALTER TABLE transfers ALTER new_wallet SET NOT NULL, ALTER new_amount SET NOT NULL;

ALTER TABLE transfers DROP wallet, DROP amount;
ALTER TABLE transfers RENAME new_wallet TO wallet;
ALTER TABLE transfers RENAME new_amount TO amount;
ALTER INDEX new_by_wallet RENAME TO by_wallet;
ALTER TABLE wallets DROP id;
ALTER TABLE wallets RENAME new_id TO id;
ALTER TABLE wallets ADD CONSTRAINT wallets_pkey PRIMARY KEY USING INDEX new_wallets_pkey;
COMMIT;
ANALYZE wallets, transfers;
