"""Order, uniqueness, an upsert and a foreign key for values of any length, with SQLAlchemy.

It connects to the database that the PG* variables name, and rolls back what it does.
"""

from sqlalchemy import Computed, ForeignKey, Index, create_engine, select, text
from sqlalchemy.dialects.postgresql import insert
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column, relationship

import lexint
from lexint.sqlalchemy import LexInt


class Base(DeclarativeBase):
    pass


class Prime(Base):
    __tablename__ = "primes"
    __table_args__ = (Index("primes_order", text("lexint_prefix(n)")),)

    digest: Mapped[bytes] = mapped_column(
        Computed("lexint_digest(n)", persisted=True), primary_key=True
    )
    n: Mapped[int] = mapped_column(LexInt)
    source: Mapped[str]
    notes: Mapped[list["Note"]] = relationship()


class Note(Base):
    __tablename__ = "notes"

    id: Mapped[int] = mapped_column(primary_key=True)
    prime: Mapped[bytes] = mapped_column(ForeignKey("primes.digest"))
    text: Mapped[str]


def save(session: Session, n: int, source: str) -> None:
    row = insert(Prime).values(n=n, source=source)
    session.execute(row.on_conflict_do_update(index_elements=["digest"], set_={"source": source}))


def main() -> None:
    engine = create_engine("postgresql+psycopg://")
    with Session(engine) as session:
        Base.metadata.create_all(session.connection())
        for exponent in (19937, 127, 9689):
            save(session, 2**exponent - 1, "first")
        save(session, 2**19937 - 1, "second")
        session.add(Note(prime=lexint.digest(2**19937 - 1), text="too long for a btree"))

        for prime in session.scalars(select(Prime).order_by(Prime.n)):
            print(prime.n.bit_length(), prime.source, [note.text for note in prime.notes])
    engine.dispose()


if __name__ == "__main__":
    main()
