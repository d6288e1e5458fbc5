"""Inserting, updating and reading thousands of rows."""

import gc
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Field, JSONField, Model, QuerySet

Row = Mapping[str, Any]


def insert_all(model: type[Model], rows: Sequence[Row]) -> None:
    """Insert new rows, without learning their ids. A foreign key is given as `name_id`.

    `bulk_create` spends most of its time making a model for each row and SQL for each value.
    """
    if not rows:
        return
    database, meta = connections[DEFAULT_DB_ALIAS], model._meta
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    if unknown := set().union(*rows) - {field.attname for field in fields}:
        raise TypeError(f"{model.__name__} has no column {', '.join(sorted(unknown))}.")
    table, *columns = map(database.ops.quote_name, (meta.db_table, *(str(field.column) for field in fields)))
    with database.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join(['%s'] * len(fields))})",
            list(zip(*(_column(field, rows) for field in fields), strict=True)),
        )


def update_all(model: type[Model], rows: Sequence[Row], names: Collection[str] = ()) -> None:
    """Write rows over those with their `id`. A column that a row leaves out takes its default."""
    if not rows:
        return
    database, meta = connections[DEFAULT_DB_ALIAS], model._meta
    fields = [one for one in meta.concrete_fields if not one.primary_key and (one.name in names or not names)]
    table, *columns = map(database.ops.quote_name, (meta.db_table, *(str(field.column) for field in fields)))
    with database.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {table} SET {', '.join(f'{column} = %s' for column in columns)} WHERE id = %s",
            list(zip(*(_column(field, rows) for field in fields), (row["id"] for row in rows), strict=True)),
        )


def _column(field: Field[Any, Any], rows: Sequence[Row]) -> Iterator[Any]:
    prepare = partial(field.get_db_prep_save, connection=connections[DEFAULT_DB_ALIAS])
    default = field.get_default()
    values = (row.get(field.attname, default) for row in rows)
    return map(prepare if isinstance(field, JSONField) else cache(prepare), values)


def plain_rows(values: QuerySet[Any, Any]) -> list[tuple[Any, ...]]:
    """A `values_list` straight from the driver. It suits only numbers, text, flags and plain dates."""
    with connections[values.db].cursor() as cursor:
        cursor.execute(*values.query.sql_with_params())
        return cursor.fetchall()


@contextmanager
def without_collecting() -> Iterator[None]:
    """For making many small objects without cycles, where the collector would take half the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
