"""Hears psycopg2's notices."""

import re
from typing import Any
from weakref import WeakKeyDictionary

from psycopg2 import extensions

from . import LexIntWarning, Relay

# psycopg2 keeps only the text of a notice, whose labels may be translated. A warning of lexint's has
# a hint, and names the type.
_WARNING = re.compile(
    r"(?!NOTICE|INFO|LOG|DEBUG)[^:]+:  (?=.*\blexint\b|.*\n.*\n.*\blexint\b)"
    r"(?P<message>.*)\n[^:]+:  (?P<detail>.*)\n(?!CONTEXT)[^:]+:  (?P<hint>.*)"
)

_relays: WeakKeyDictionary[extensions.connection, Relay] = WeakKeyDictionary()


def relay(connection: extensions.connection) -> Relay:
    found = _relays.setdefault(connection, Relay())
    if not isinstance(connection.notices, _Notices | _OwnNotices):
        is_plain = type(connection.notices) is list
        notices: Any = (_Notices if is_plain else _OwnNotices)(connection.notices, found)
        connection.notices = notices
    return found


def _report(notice: str, relay: Relay) -> None:
    if match := _WARNING.match(notice):
        relay.receive(LexIntWarning(**match.groupdict()))


class _Notices(list[str]):
    """psycopg2 has no callback, but it calls `append`. It trims a list to the last 50 notices."""

    def __init__(self, notices: list[str], relay: Relay) -> None:
        super().__init__(notices)
        self._relay = relay

    def append(self, notice: str) -> None:
        super().append(notice)
        _report(notice, self._relay)


class _OwnNotices:
    """Stands in for what a program put in place of the list, such as a `deque`."""

    def __init__(self, notices: Any, relay: Relay) -> None:
        self._notices, self._relay = notices, relay

    def append(self, notice: str) -> None:
        self._notices.append(notice)
        _report(notice, self._relay)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._notices, name)

    def __getitem__(self, index: int | slice) -> Any:
        return self._notices[index]

    def __setitem__(self, index: int | slice, value: object) -> None:
        self._notices[index] = value

    def __delitem__(self, index: int | slice) -> None:
        del self._notices[index]

    def __len__(self) -> int:
        return len(self._notices)

    def __bool__(self) -> bool:
        return bool(self._notices)
