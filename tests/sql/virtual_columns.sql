-- Needs PostgreSQL 18.
CREATE TABLE squares (n lexint, square lexint GENERATED ALWAYS AS (n * n));  --> ERROR 0A000
CREATE TABLE squares (n lexint, square lexint GENERATED ALWAYS AS (n * n) STORED);
INSERT INTO squares VALUES (12) RETURNING square;  --> 144
