"""Python's int, to and from lexint, with psycopg 3. It connects through the PG* variables."""

import sys

import psycopg
from psycopg.abc import Buffer
from psycopg.adapt import Loader
from psycopg.types import TypeInfo


class LexintLoader(Loader):
    def load(self, data: Buffer) -> int:
        return int(bytes(data))


def main() -> None:
    # Python refuses to convert more than 4,300 digits unless told otherwise.
    sys.set_int_max_str_digits(0)

    with psycopg.connect() as connection:
        info = TypeInfo.fetch(connection, "lexint")
        if info is None:
            sys.exit("run CREATE EXTENSION lexint first")
        info.register(connection)
        connection.adapters.register_loader("lexint", LexintLoader)

        # An int needs no adapter. It is sent as bigint or numeric, which cast implicitly.
        connection.execute("CREATE TEMP TABLE amounts (n lexint PRIMARY KEY)")
        for n in (2**256, -5, 2**53 + 1):
            connection.execute("INSERT INTO amounts VALUES (%s)", [n])

        for row in connection.execute("SELECT n FROM amounts WHERE n < %s ORDER BY n", [10**80]):
            print(type(row[0]).__name__, row[0])


if __name__ == "__main__":
    main()
