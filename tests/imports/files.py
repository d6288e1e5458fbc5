"""Files made for a test, and what came of importing them."""

import io

import openpyxl
import pytest
import xlwt

from weirapp.core.errors import Refused
from weirapp.counts.models import Count
from weirapp.imports.findings import Options
from weirapp.imports.load import import_files


def load(project, *contents, name="file{}.csv", **options):
    files = [
        (name.format(n), one.encode() if isinstance(one, str) else one) for n, one in enumerate(contents, 1)
    ]
    return import_files(project, files, Options(**options))


def asked(project, *contents, **options):
    """The options that a refusal asks for, and its words."""
    with pytest.raises(Refused) as refusal:
        load(project, *contents, **options)
    return [one["option"] for one in refusal.value.extra["questions"]], refusal.value.detail


def counts(project, field="upstream"):
    found = Count.objects.filter(species__project=project).order_by("report__date", "species__slug")
    return [
        (str(day), slug, fish)
        for day, slug, fish in found.values_list("report__date", "species__slug", field)
    ]


def xlsx(sheets, hidden=(), merged=()):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(file)
    return file.getvalue()


def xls(rows):
    book, file, as_date = xlwt.Workbook(), io.BytesIO(), xlwt.easyxf(num_format_str="D-MMM")
    sheet = book.add_sheet("Sheet1")
    for number, row in enumerate(rows):
        for at, cell in enumerate(row):
            sheet.write(number, at, cell, *[as_date] * hasattr(cell, "year"))
    book.save(file)
    return file.getvalue()
