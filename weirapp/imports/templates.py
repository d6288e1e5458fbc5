"""An empty file of each kind, to fill in."""

from weirapp.core.spreadsheet import to_csv
from weirapp.core.workbook import Book
from weirapp.imports.layouts import LAYOUTS, template_columns
from weirapp.projects.models import Project


def template(project: Project, kind: str, format: str) -> bytes:
    """It has no example row, as that would be imported with the rest."""
    columns = template_columns(project, kind)
    if format == "csv":
        return to_csv([], columns).encode()
    book = Book()
    sheet = book.add_table(LAYOUTS[kind].label, [], columns)
    sheet.write_comment(0, 0, LAYOUTS[kind].about, {"x_scale": 2})
    if "date" in columns:
        sheet.set_column(columns.index("date"), columns.index("date"), 12, book.day)
    return book.content()
