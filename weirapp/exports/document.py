"""A report as data: sections of sentences, numbered tables and figures. The page and the files lay it out."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from weirapp.core.formats import BLANK
from weirapp.core.spreadsheet import flattened
from weirapp.runs.plotting import Figure


class Column(NamedTuple):
    key: str
    label: str
    shown: Callable[[Any], str] = str
    is_number: bool = True


def text_column(key: str, label: str, shown: Callable[[Any], str] = str) -> Column:
    return Column(key, label, shown, is_number=False)


@dataclass
class Table:
    number: int
    caption: str
    columns: list[Column]
    rows: list[dict[str, Any]]

    def cells(self) -> Iterator[list[tuple[str, bool]]]:
        for row in self.rows:
            yield [
                (
                    (BLANK if one.is_number else "") if row[one.key] is None else one.shown(row[one.key]),
                    one.is_number,
                )
                for one in self.columns
            ]


class Chart(NamedTuple):
    number: int
    caption: str


@dataclass
class Section:
    title: str
    paragraphs: list[str] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


@dataclass
class Document:
    title: str
    standing: str
    """Whether its figures are final, and which data they rest on."""
    simulated: bool
    sections: list[Section] = field(default_factory=list)
    figures: dict[str, Figure] = field(default_factory=dict)

    @property
    def tables(self) -> list[Table]:
        return [table for section in self.sections for table in section.tables]

    def section(self, title: str, *paragraphs: str | None) -> None:
        self.sections.append(Section(title, [one for one in paragraphs if one]))

    def table(self, caption: str, columns: list[Column], rows: Iterable[Mapping[str, Any]]) -> None:
        """A column that would be blank all the way down is left out, and so is a table without rows."""
        flat = [dict(flattened(row)) for row in rows]
        if used := [one for one in columns if any(row.get(one.key) not in (None, "") for row in flat)]:
            kept = [{one.key: row.get(one.key) for one in used} for row in flat]
            self.sections[-1].tables.append(Table(len(self.tables) + 1, caption, used, kept))

    def chart(self, caption: str, figure: Figure | None) -> None:
        if figure:
            self.figures[str(len(self.figures) + 1)] = figure
            self.sections[-1].charts.append(Chart(len(self.figures), caption))

    def as_json(self) -> dict[str, Any]:
        sections = [
            {
                "title": section.title,
                "paragraphs": section.paragraphs,
                "tables": [{"caption": table.caption, "rows": table.rows} for table in section.tables],
            }
            for section in self.sections
        ]
        return {
            "title": self.title,
            "standing": self.standing,
            "simulated": self.simulated,
            "sections": sections,
        }

    def as_tables(self) -> dict[str, Any]:
        """For a workbook: its words and its list of tables on the first sheet."""
        words = [{"section": self.title, "text": self.standing}]
        for section in self.sections:
            captions = (f"Table {table.number}. {table.caption}" for table in section.tables)
            words += [{"section": section.title, "text": text} for text in (*section.paragraphs, *captions)]
        return {"Report": ((), words)} | {f"Table {one.number}": ((), one.rows) for one in self.tables}
