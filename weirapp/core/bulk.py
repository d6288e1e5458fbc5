"""Inserting thousands of rows."""

from collections.abc import Sequence
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, Model


def insert_all(rows: Sequence[Model]) -> None:
    """Insert new rows of one model, without learning their ids.

    On SQLite, `bulk_create` spends most of its time building SQL for each value.
    """
    if not rows:
        return
    database, meta = connections[DEFAULT_DB_ALIAS], rows[0]._meta
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    table, *columns = map(database.ops.quote_name, (meta.db_table, *(str(field.column) for field in fields)))

    def prepared(field: Field[Any, Any], value: Any) -> Any:
        return None if value is None else field.get_db_prep_save(value, database)

    with database.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join(['%s'] * len(fields))})",
            [[prepared(field, getattr(row, field.attname)) for field in fields] for row in rows],
        )
