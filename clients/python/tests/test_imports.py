"""What importing an ORM module does to code with no lexint, and to other libraries' patches.

Work is counted in calls of Python functions, as times would differ from run to run.
"""

import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
import sqlalchemy as sa
from django.core.exceptions import FieldError
from django.db import connection
from django.db.models import F, Func, Sum, Value
from django.db.models.functions import Coalesce, Round
from shop.models import BigIntTwin
from sqlalchemy.dialects import postgresql
from sqlalchemy.sql.compiler import SQLCompiler

import lexint
from lexint.sqlalchemy import LexInt

PACKAGE = Path(lexint.__file__).parent
DIALECT = postgresql.psycopg.dialect()


def calls(work):
    """How often it calls lexint's functions, and others, once the caches are warm."""
    counts, ours = Counter(), str(PACKAGE)

    def count(frame, event, _):
        if event == "call":
            counts[frame.f_code.co_filename.startswith(ours)] += 1

    work()
    sys.setprofile(count)
    try:
        work()
    finally:
        sys.setprofile(None)
    return counts[True], counts[False]


def compile_for_postgresql(query):
    return query.compile(dialect=DIALECT)


@pytest.mark.parametrize(
    "innermost", [Func(template="1"), Coalesce(Value(1), Value("a"))], ids=["untyped", "mixed"]
)
def test_django_infers_nested_functions_in_linear_time(innermost):
    def infer(depth):
        expression = innermost
        for _ in range(depth):
            expression = Func(expression, function="abs")
        with pytest.raises(FieldError):
            expression.output_field  # noqa: B018

    assert sum(calls(lambda: infer(12))) < 2.5 * sum(calls(lambda: infer(6)))


def test_django_does_little_for_a_query_of_integers():
    x, y = F("x"), F("y")
    rows = BigIntTwin.objects.filter(x__gt=y * 2 + 1, q__in=[1, 2])
    query = rows.values("q").annotate(v=Round(Sum(x + y) / 2), w=Coalesce(Sum(x), 0)).query
    ours, others = calls(lambda: query.get_compiler(connection=connection).as_sql())
    assert ours < others / 4


def test_django_passes_on_arguments_that_it_does_not_know():
    compiler = BigIntTwin.objects.all().query.get_compiler(connection=connection)
    with pytest.raises(TypeError, match="unexpected keyword argument 'new'") as refusal:
        compiler.compile(Value(1), new=True)
    # It was Django's own method that refused, from within the wrapper.
    assert "lexint/django" in str(refusal.traceback[-1].path)


def test_sqlalchemy_does_little_for_a_query_of_integers():
    t = sa.Table("t", sa.MetaData(), *(sa.Column(name, sa.Integer) for name in "abc"))
    a, b, c = t.c
    query = sa.select(t, (a + b) * 2 - c // 3, sa.func.abs(a - b), sa.case((a > 1, b % 7), else_=c))
    ours, others = calls(lambda: compile_for_postgresql(query.where(a * c > b + 10)))
    assert ours < others / 4


@pytest.mark.parametrize("type_", [sa.Integer, LexInt])
@pytest.mark.parametrize("visit", ["binary", "case", "cast", "expression_clauselist", "function"])
def test_a_later_patch_of_sqlalchemy_is_called(monkeypatch, visit, type_):
    original = getattr(SQLCompiler, f"visit_{visit}")

    def patched(compiler, element, **kw):
        return "/* patched */ " + original(compiler, element, **kw)

    monkeypatch.setattr(SQLCompiler, f"visit_{visit}", patched)
    n = sa.column("n", type_)
    query = sa.select(sa.func.abs(n + n + n), sa.case((n > 1, sa.cast(n, sa.Text))))
    assert "patched" in str(compile_for_postgresql(query))


def test_sqlalchemy_may_gain_arguments_and_be_patched_first():
    """In a new process, as all this happens before the import."""
    program = """if True:
        import sqlalchemy as sa
        from sqlalchemy.dialects.postgresql.base import PGCompiler, PGDialect
        from sqlalchemy.sql.compiler import SQLCompiler

        add, label = SQLCompiler._add_to_result_map, SQLCompiler.visit_label

        def visit_label(compiler, element, add_to_result_map, **kw):
            with_more = lambda *args: add_to_result_map(*args, new=True)
            return label(compiler, element, add_to_result_map=with_more, **kw)

        SQLCompiler._add_to_result_map = lambda *args, new: add(*args)
        SQLCompiler.visit_label = visit_label
        PGCompiler.visit_function = lambda compiler, function, **kw: "earlier()"

        from lexint.sqlalchemy import LexInt

        query = sa.select(sa.func.abs(sa.column("n", LexInt)).label("m"))
        compiled = query.compile(dialect=PGDialect())
        print(compiled, compiled._result_columns[0].type)
    """
    output = subprocess.check_output(
        [sys.executable, "-B", "-c", program], cwd=PACKAGE.parent, text=True
    )
    assert output == "SELECT earlier() AS m lexint\n"
