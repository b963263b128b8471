"""Hears asyncpg's notices."""

from __future__ import annotations

from functools import cache
from typing import Any
from weakref import WeakKeyDictionary

from asyncpg import Connection

from . import LexIntWarning, Relay, is_from_lexint

_relays: WeakKeyDictionary[Connection[Any], Relay] = WeakKeyDictionary()


def relay(connection: Connection[Any]) -> Relay:
    _listen()
    # What a pool hands out is a proxy, and the messages go to the connection behind it.
    return _relays.setdefault(getattr(connection, "_con", connection), Relay())


@cache
def _listen() -> None:
    """`add_log_listener` will not do: a pool removes listeners on release, and complains of them."""
    process = Connection._process_log_message  # type: ignore[attr-defined]

    def receive(
        connection: Connection[Any], fields: dict[str, str], *args: object, **kwargs: object
    ) -> None:
        process(connection, fields, *args, **kwargs)
        if connection in _relays and is_from_lexint(fields.get("C"), fields.get("R")):
            _relays[connection].receive(
                LexIntWarning(fields["M"], fields.get("D"), fields.get("H"))
            )

    Connection._process_log_message = receive  # type: ignore[attr-defined]
