"""Python's int, to and from lexint, with psycopg 3. It connects through the PG* variables."""

import psycopg

import lexint.psycopg

with psycopg.connect() as connection:
    lexint.psycopg.configure(connection)
    amounts = [2**256, -5, 2**53 + 1]
    for (n,) in connection.execute("SELECT unnest(%s::lexint[]) ORDER BY 1", [amounts]):
        print(type(n).__name__, n)
