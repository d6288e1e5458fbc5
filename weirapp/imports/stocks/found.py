"""What the four readers share: the rows that they find, and the stocks that those name."""

from collections import defaultdict
from dataclasses import dataclass, field

from django.utils.text import slugify

from weirapp.core.numbers import quoted
from weirapp.imports import names
from weirapp.imports.findings import Unclear
from weirapp.imports.matching import Read
from weirapp.imports.rows import own_id, plain_values
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.table import header_key
from weirapp.imports.unstated import rows_of_runs as rows_of_runs
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.merge import Document

SHARED = {key: name for key, name in names.ABOUT_THE_ROW.items() if not name.startswith("location")}
SHARED |= names.synonyms(
    id="id", date="sample date, catch date, date sampled", comments="comments, comment, notes, remarks"
)


@dataclass
class StockRows:
    rows: dict[DeskKind, list[Read]] = field(default_factory=lambda: defaultdict(list))
    stored: dict[str, dict[str, str]] = field(default_factory=dict)
    """By species and short name, the names of the project's stocks."""
    new: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    """Likewise, those that the import is to add."""

    @classmethod
    def of(cls, project: Project) -> "StockRows":
        found = cls()
        for species, slug, name in project.stocks.values_list("species__slug", "slug", "name"):
            found.stored.setdefault(species, {})[slug] = name
        return found

    def find(self, species: str, typed: str) -> str | None:
        """By its name or short name, or failing that by how just one of them begins, as "chig" does."""
        key, known = header_key(typed), self.stored.get(species, {}) | self.new[species]
        if same := [slug for slug, name in known.items() if key in (header_key(slug), header_key(name))]:
            return same[0]
        alike = [
            slug for slug, name in known.items() if _is_short_for(*sorted((key, header_key(name)), key=len))
        ]
        return alike[0] if len(alike) == 1 else None

    def is_set_up(self, species: str) -> bool:
        return len(self.stored.get(species, ())) > 1

    def named(self, sheet: Sheet, species: str, typed: str, beside: frozenset[str] = frozenset()) -> str:
        """A misspelt stock is refused once there are some. `beside` are the other names in its file."""
        known = self.stored.get(species, {}) | self.new[species]
        if (slug := self.find(species, typed)) and header_key(typed) not in map(
            header_key, (slug, known[slug])
        ):
            if header_key(known[slug]) in map(header_key, beside):
                slug = None
            else:
                sheet.note(f"{quoted(typed)} is taken to be the stock {known[slug]}.")
        if slug:
            return slug
        if self.is_set_up(species) or not (slug := slugify(header_key(typed))[:40]):
            raise Unclear(
                f"There is no stock {quoted(typed)}. There are: {', '.join(known.values()) or 'none yet'}. "
                "Correct it, or add it under Stocks, in Set-up."
            )
        self.new[species][slug] = (typed.title() if typed.islower() else typed)[:40]
        return slug

    def add(self, sheet: Sheet, kind: DeskKind, number: int, cells: Cells, document: Document) -> None:
        document |= plain_values(sheet, cells, {"comments": kind.layout.fields["comments"]})
        self.rows[kind].append(Read(document, sheet.table.name, sheet.where(number), own_id(cells)))


def _is_short_for(short: str, long: str) -> bool:
    return len(short) >= 4 and long.startswith(short)


def fraction(cell: str) -> str:
    """Nothing that starts with a zero is thousands, so the comma of 0,063 is a decimal one."""
    return cell.replace(",", ".") if cell.lstrip("-−").startswith("0,") else cell
