"""Turns the server's warnings about lexint into Python's.

Each driver has a module here, whose `relay(connection)` starts listening and may be called again.
"""

import sys
import warnings
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from types import FrameType, ModuleType

# A warning points at the innermost frame outside these.
_LIBRARIES = {
    "asgiref",
    "asyncio",
    "asyncpg",
    "contextlib",
    "django",
    "lexint",
    "psycopg",
    "psycopg2",
    "psycopg_pool",
    "sqlalchemy",
}


class LexIntWarning(UserWarning):
    """The server says that a result may not be what was meant, as when it drops a remainder."""

    def __init__(self, message: str, detail: str | None = None, hint: str | None = None) -> None:
        super().__init__(message, detail, hint)
        self.message, self.detail, self.hint = message, detail, hint

    def __str__(self) -> str:
        lines = [self.message, self.detail and f"DETAIL: {self.detail}"]
        return "\n".join(filter(None, [*lines, self.hint and f"HINT: {self.hint}"]))


def is_from_lexint(sqlstate: str | None, source_function: str | None) -> bool:
    return sqlstate == "01000" and source_function == "lexint"


class Relay:
    """Issues the warnings of one connection.

    A driver reports them in a callback, from where an exception would not reach the program. So
    whoever surrounds a statement holds them until it is over, and an "error" filter can raise.
    """

    def __init__(self) -> None:
        self._held: list[LexIntWarning] | None = None

    def receive(self, warning: LexIntWarning) -> None:
        if self._held is not None:
            self._held.append(warning)
            return
        try:
            _issue(warning)
        except LexIntWarning:
            frame = _caller()
            warnings.showwarning(warning, LexIntWarning, frame.f_code.co_filename, frame.f_lineno)

    def hold(self) -> None:
        self._held = self._held or []

    def release(self) -> None:
        held, self._held = self._held, None
        for warning in held or []:
            _issue(warning)

    def discard(self) -> None:
        """For a statement that failed, and so has no result to misread."""
        self._held = None


def relay_of(driver: str, connection: object) -> Relay:
    relay: Relay = _module_for(driver).relay(connection)
    return relay


@cache
def _module_for(driver: str) -> ModuleType:
    return import_module(f"{__name__}.{driver}")


def _issue(warning: LexIntWarning) -> None:
    frame = _caller()
    warnings.warn_explicit(
        warning,
        LexIntWarning,
        frame.f_code.co_filename,
        frame.f_lineno,
        module=frame.f_globals.get("__name__", "<string>"),
        registry=frame.f_globals.setdefault("__warningregistry__", {}),
    )


def _caller() -> FrameType:
    for frame in _frames():
        if frame.f_globals.get("__name__", "").partition(".")[0] not in _LIBRARIES:
            break
    return frame


def _frames() -> Iterator[FrameType]:
    """The stack, which in SQLAlchemy's async API goes on in the parent of a greenlet."""
    greenlet = sys.modules["greenlet"].getcurrent() if sys.modules.get("greenlet") else None
    frame: FrameType | None = sys._getframe(1)
    while frame:
        yield frame
        frame = frame.f_back
        if not frame and greenlet is not None and (greenlet := greenlet.parent) is not None:
            frame = greenlet.gr_frame
