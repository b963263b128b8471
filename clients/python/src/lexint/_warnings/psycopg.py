"""Hears psycopg 3's notices."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from weakref import WeakKeyDictionary, WeakMethod

from psycopg import AsyncConnection, Connection
from psycopg.errors import Diagnostic
from psycopg.pq import TransactionStatus

from . import LexIntWarning, Relay, is_from_lexint

AnyConnection = Connection[Any] | AsyncConnection[Any]

_relays: WeakKeyDictionary[AnyConnection, Relay] = WeakKeyDictionary()


def relay(connection: AnyConnection) -> Relay:
    if connection not in _relays:
        new = _relays[connection] = Relay()

        def receive(notice: Diagnostic) -> None:
            if is_from_lexint(notice.sqlstate, notice.source_function):
                message = notice.message_primary or ""
                new.receive(LexIntWarning(message, notice.message_detail, notice.message_hint))

        connection.add_notice_handler(receive)
    return _relays[connection]


def raise_after_wait(connection: AnyConnection) -> None:
    """Holds warnings during `wait`, through which every exchange with the server goes."""
    found = relay(connection)
    if "wait" in vars(connection):
        return
    # A strong reference would make a cycle, and keep a forgotten connection open.
    weak_wait, pgconn = WeakMethod(connection.wait), connection.pgconn

    @contextmanager
    def held() -> Iterator[Any]:
        found.hold()
        try:
            yield weak_wait()
        except BaseException:
            found.discard()
            raise
        # An exception in the middle of a COPY or a pipeline would leave the connection stuck.
        if pgconn.transaction_status != TransactionStatus.ACTIVE:
            found.release()

    def wait_sync(*args: Any, **kwargs: Any) -> Any:
        with held() as wait:
            return wait(*args, **kwargs)

    async def wait_async(*args: Any, **kwargs: Any) -> Any:
        with held() as wait:
            return await wait(*args, **kwargs)

    vars(connection)["wait"] = wait_async if isinstance(connection, AsyncConnection) else wait_sync
