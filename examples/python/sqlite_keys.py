"""Keys exported from PostgreSQL keep their order in SQLite, which knows nothing of lexint."""

import sqlite3

import psycopg

EXPORT = """
    SELECT lexint_encode(n), n::text
    FROM unnest('{113, -32, 1e93, 5, -1e30, -5, 10, 99e91}'::lexint[]) AS n
"""


def main() -> None:
    with psycopg.connect() as postgres:
        rows = postgres.execute(EXPORT).fetchall()

    sqlite = sqlite3.connect(":memory:")
    sqlite.execute("CREATE TABLE numbers (key TEXT PRIMARY KEY, digits TEXT)")
    sqlite.executemany("INSERT INTO numbers VALUES (?, ?)", rows)
    for (digits,) in sqlite.execute("SELECT digits FROM numbers ORDER BY key"):
        print(digits)


if __name__ == "__main__":
    main()
