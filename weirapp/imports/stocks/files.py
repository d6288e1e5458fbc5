"""Telling these kinds of file apart, and writing what they hold."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError

from weirapp.core.formats import fish, plural
from weirapp.imports import fish as fish_files
from weirapp.imports.day_columns import counted_in
from weirapp.imports.days import Days
from weirapp.imports.field_records import NOUNS, write_kind
from weirapp.imports.findings import BadFile, Findings, listing
from weirapp.imports.matching import Read
from weirapp.imports.sheet import Sheet
from weirapp.imports.stocks import age_samples, catches, scales, shares
from weirapp.imports.stocks.found import StockRows
from weirapp.imports.stocks.keys import keyed
from weirapp.imports.table import header_key
from weirapp.projects.models import Project
from weirapp.records.desk_kinds import DeskKind
from weirapp.records.history import Author
from weirapp.records.kinds import Listed
from weirapp.records.write import save_record
from weirapp.stocks.kinds import AGE_SAMPLE, CATCH, MEASURES, SCALE, SHARE, SHARES, STOCK_KINDS
from weirapp.stocks.models import Stock

Held = list[dict[str, Any]]

PAGES: dict[DeskKind, str] = {
    SHARE: "stocks",
    SCALE: "stock-models",
    AGE_SAMPLE: "stock-run",
    CATCH: "stock-run",
}


def kind_of(keys: list[str], project: Project | None = None) -> str | None:
    """With a project, a column can also be named after one of its stocks, districts or measurements."""
    stocks, districts, measured = set[str](), set[str](), set[str]()
    if project:
        stocks = {header_key(text) for pair in project.stocks.values_list("slug", "name") for text in pair}
        districts = {*map(header_key, project.travel_times.values_list("district", flat=True))}
        latest = project.scales.filter(removed=False, spacings="").values_list("measures", flat=True).last()
        measured = {*map(header_key, MEASURES.unpacked(latest or ""))}
    tests = {
        SHARE: shares.holds_shares(keys, stocks),
        SCALE: scales.holds_scales(keys) or (len(measured) > 1 and measured <= {*keys}),
        AGE_SAMPLE: age_samples.holds_age_samples(keys),
        CATCH: catches.holds_catches(keys, districts),
    }
    return next((kind.page for kind, holds in tests.items() if holds), None)


def kind_in(sheet: Sheet, project: Project) -> str | None:
    """Counts, fish, interviews and surveys can have a district or an origin too, and stay what they are."""
    keys = sheet.table.keys
    if not (kind := kind_of(keys, project)) or sheet.table.is_own or scales.is_surely_scales(keys):
        return kind
    has_counts = any(
        (one := counted_in(key, sheet.species)) and one.field == "upstream"
        for key in keys
        if not (kind == SCALE.page and key in scales.COLUMNS)
    )
    of_fish = any(key in ("sex", "sex code", "gender") or fish_files.length_in(key) for key in keys)
    if not (any("date" in key for key in keys) and (has_counts or of_fish or {"gear", "reach"} & {*keys})):
        return kind
    if project.stocks.exists():
        raise BadFile(
            f"It could hold {kind}, but has columns of another kind of file too. Say which kind it is.",
            "kind",
        )
    sheet.note(f"If it holds {kind}, say so as the kind of file.")
    return None


def read_stock_file(sheet: Sheet, kind: str, project: Project, found: StockRows, days: Days) -> None:
    if kind == CATCH.page:
        return catches.read_catches(sheet, project, found, days)
    readers = {
        SHARE.page: shares.read_shares,
        SCALE.page: scales.read_scales,
        AGE_SAMPLE.page: age_samples.read_age_samples,
    }
    return readers[kind](sheet, project, found)


def write_stock_rows(
    project: Project,
    found: StockRows,
    same_day: str | None,
    species: Listed,
    author: Author,
    findings: Findings,
) -> tuple[Held, Held]:
    """What happened to each kind of record, and what the files hold for each run."""
    _add_stocks(project, found, species, author, findings)
    findings.stop_if_problems()
    written, held = Held(), Held()
    for kind in STOCK_KINDS:
        files = defaultdict(list)
        for row in keyed(project, kind, found.rows[kind], species, findings):
            files[row.file].append(row)
        if files:
            rows, counts = write_kind(project, kind, list(files.values()), same_day, author, findings)
            written.append({"kind": kind.name, **counts})
            held += _held(kind, rows)
    return written, held


def _add_stocks(
    project: Project, found: StockRows, species: Listed, author: Author, findings: Findings
) -> None:
    """In the order of the mean day on which the files find them."""
    weights, days = defaultdict[tuple[str, str], float](float), defaultdict[tuple[str, str], float](float)
    for row in (*found.rows[SHARE], *found.rows[SCALE]):
        one = row.document
        for slug, share in (SHARES.unpacked(one.get("shares", "")) or {one.get("stock", ""): 1}).items():
            weights[one["species"], slug] += max(share, 1e-6)
            days[one["species"], slug] += (
                max(share, 1e-6) * date.fromisoformat(one["date"]).timetuple().tm_yday
            )
    for of, new in found.new.items():
        order = sorted(
            (slug for slug in new if weights[of, slug]),
            key=lambda slug: round(days[of, slug] / weights[of, slug], 6),
        )
        try:
            for at, slug in enumerate(order, len(found.stored.get(of, ())) + 1):
                save_record(
                    Stock(project=project, species=species[of], slug=slug, name=new[slug], position=at),
                    author,
                )
        except ValidationError as error:
            findings.problems.append(
                f"It names the stocks {listing(list(new.values()))}. {' '.join(error.messages)}"
            )
        if order:
            findings.notes.append(
                f"New {of} stocks, the earliest first: {listing([new[slug] for slug in order])}. "
                "Check their names and their order under Stocks, in Set-up."
            )


def _held(kind: DeskKind, rows: list[Read]) -> Iterator[dict[str, Any]]:
    runs = defaultdict(list)
    for row in rows:
        runs[int(row.document["date"][:4]), row.document["species"]].append(row.document)
    for (year, slug), own in sorted(runs.items()):
        text = plural(len(own), *NOUNS[kind.name])
        if kind is CATCH:
            districts = {one["district"].casefold() for one in own}
            text = f"{fish(sum(one['catch'] for one in own))} caught in {plural(len(districts), 'district')}"
        elif kind is SCALE:
            text += f", {fish(sum(bool(one.get('stock')) for one in own))} of known origin"
        is_mixed = kind is SCALE and not all(one.get("stock") for one in own)
        yield {
            "year": year,
            "species": slug,
            "text": f"{year} {slug}: {text}",
            "page": "stocks" if is_mixed else PAGES[kind],
        }
