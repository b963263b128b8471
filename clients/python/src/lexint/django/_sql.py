"""An expression that puts SQL around others."""

from collections.abc import Sequence
from string import Formatter
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.sql.compiler import SQLCompiler

from ._connection import sql_name

CASTS = {
    "numeric": "({0})::numeric",
    "float": "({0})::double precision",
    "lexint": "({0})::{lexint}",
}


class Sql(models.Expression):
    """A template around some expressions. It is read as the first of them is."""

    def __init__(self, template: str, *sources: Any) -> None:
        super().__init__()
        self.template, self.sources = template, list(sources)

    def get_source_expressions(self) -> list[Any]:
        return self.sources

    def set_source_expressions(self, exprs: Sequence[Any]) -> None:
        self.sources = list(exprs)

    def _resolve_output_field(self) -> Any:
        return self.sources[0].output_field

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Any:
        parts = [compiler.compile(source) for source in self.sources]
        places = [name for _, name, _, _ in Formatter().parse(self.template) if name]
        params = [param for at in places if at.isdigit() for param in parts[int(at)][1]]
        lexint = sql_name(connection) if "lexint" in places else None
        return self.template.format(*(sql for sql, _ in parts), lexint=lexint), params
