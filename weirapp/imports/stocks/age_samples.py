"""Reading age samples: one row a sample, with a column for each age."""

import re
from contextlib import suppress

from weirapp.core.numbers import quoted
from weirapp.imports import names
from weirapp.imports.findings import BadFile
from weirapp.imports.rows import plain_values, yes_or_no
from weirapp.imports.sheet import Sheet
from weirapp.imports.stocks.found import SHARED, StockRows, rows_of_runs
from weirapp.projects.models import Project
from weirapp.stocks.kinds import AGE_SAMPLE, AGES
from weirapp.stocks.values import AGE

COLUMNS = SHARED | names.synonyms(
    place="place, location, site", size_selected="size selected, size selective, selected by size"
)
_AGE = re.compile(r"(?:ages? ?|x)?(\d) (\d|\d{7,})|(?:ages? ?)(\d)(\d)")


def _age_in(key: str) -> tuple[str, str] | None:
    if found := _AGE.fullmatch(key):
        with suppress(ValueError):
            return "age", AGE.convert(".".join(filter(None, found.groups())))
    return None


def holds_age_samples(keys: list[str]) -> bool:
    ages = sum(bool(_age_in(key)) for key in keys)
    return "date" in map(COLUMNS.get, keys) and (ages > 1 or "size_selected" in map(COLUMNS.get, keys))


def read_age_samples(sheet: Sheet, project: Project, found: StockRows) -> None:
    sheet.match_columns(lambda key: COLUMNS.get(key) or _age_in(key) or _age_in(f"age {key}"))
    ages = {meaning: AGES.each for meaning in sheet.columns if isinstance(meaning, tuple)}
    for at, title in enumerate(sheet.table.header):
        if at not in sheet.understood and re.search(r"\d", title):  # leaving it out would skew the others
            raise BadFile(
                f"The column {quoted(title)} is not an age. Map it to one, or to nothing.", "columns"
            )
    if sheet.table.rows and not ages:
        raise BadFile("Age samples need a column of fish for each age, such as “1.3”.", "columns")
    for number, cells, document in rows_of_runs(sheet, project, "Age samples"):
        with sheet.reading(number):
            counts = {meaning[1]: fish for meaning, fish in plain_values(sheet, cells, ages).items()}
            if not any(counts.values()):
                sheet.left_out["no fish"].append(number)
                continue
            document |= plain_values(sheet, cells, {"place": AGE_SAMPLE.layout.fields["place"]})
            document["ages"] = AGES.read(counts)
            if "size_selected" in sheet.columns:
                document["size_selected"] = sheet.value("size_selected", cells, yes_or_no) or None
            found.add(sheet, AGE_SAMPLE, number, cells, document)
