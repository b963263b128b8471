import re

import psycopg
import pytest
from samples import ROOT, U256

import lexint.psycopg


@pytest.mark.parametrize(
    "values", [[9, 10], [2**62, 2**62, 2**62], [2**53 + 1, None, 1], [U256, None, -1]]
)
def test_the_recipe_in_the_docs_sums_exactly(database, values):
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/clients.md").read_text(), re.DOTALL)
    (recipe,) = [block for block in blocks if "import pandas" in block]
    with psycopg.connect(dbname=database) as connection:
        lexint.psycopg.configure(connection)
        connection.execute("CREATE TEMP TABLE amounts (n lexint)")
        connection.execute("INSERT INTO amounts SELECT unnest(%s)", [values])
        names = {"connection": connection}
        exec(recipe, names)  # noqa: S102
    assert names["total"] == sum(filter(None, values)) and type(names["total"]) is int
