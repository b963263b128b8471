"""Keys keep their order in SQLite, which knows nothing of lexint."""

import sqlite3

import lexint

numbers = [113, -32, 10**93, 5, -(10**30), -5, 10, 99 * 10**91]

sqlite = sqlite3.connect(":memory:")
sqlite.execute("CREATE TABLE numbers (key TEXT PRIMARY KEY)")
sqlite.executemany("INSERT INTO numbers VALUES (?)", [[lexint.encode(n)] for n in numbers])
for (key,) in sqlite.execute("SELECT key FROM numbers ORDER BY key"):
    print(lexint.decode(key))
