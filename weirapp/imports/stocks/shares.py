"""Reading stock shares: one row a sample, with a column for each stock."""

import re
from collections.abc import Collection
from statistics import NormalDist
from typing import Any

from weirapp.core.numbers import quoted, read_number
from weirapp.imports import names
from weirapp.imports.findings import BadFile
from weirapp.imports.rows import one_of, plain_values
from weirapp.imports.sheet import Cells, Sheet
from weirapp.imports.stocks.found import SHARED, StockRows, rows_of_runs
from weirapp.imports.table import header_key
from weirapp.projects.models import Project
from weirapp.records.merge import Document
from weirapp.stocks.kinds import ACCURACY, AFTER_SEASON, IN_SEASON, SHARE, SHARES
from weirapp.stocks.values import AGE

COLUMNS = SHARED | names.synonyms(
    sample_size="sample size, scales, n",
    se="se, sd, sd bayes, standard error",
    age="age, age class",
    used="used",
    model="model",
    knowns="knowns",
)
_PARTS = {
    "share": r"shares? (.+)|(.+) (?:share|proportion|prop)",
    "percent": r"(.+) (?:percent|pct|%)",
    "classified": r"classified (.+)|(.+) classified",
    "accuracy": r"accuracy (.+)|(.+) accuracy",
    **{
        f"{end} {level}": rf"(.+) {end} ?{level}(?: %)?"
        for end in ("lower", "upper")
        for level in (80, 90, 95)
    },
}
_USES = {"always": None, "in season": IN_SEASON, "inseason": IN_SEASON}
_USES |= dict.fromkeys(("after season", "postseason", "post season"), AFTER_SEASON)
read_use = one_of(_USES, "always, in_season or after_season")


def _of_a_stock(key: str) -> tuple[str, str] | None:
    found = ((part, re.fullmatch(pattern, key)) for part, pattern in _PARTS.items())
    return next(((part, match[match.lastindex or 1]) for part, match in found if match), None)


def holds_shares(keys: list[str], stocks: Collection[str] = ()) -> bool:
    """`stocks` are the keys of the project's."""
    named = [one[1] for one in map(_of_a_stock, keys) if one]
    is_own = {*keys} >= {"used", "se"} or any(key in stocks for key in (*keys, *named))
    return "sample_size" in map(COLUMNS.get, keys) and (is_own or len(named) > 1)


def read_shares(sheet: Sheet, project: Project, found: StockRows) -> None:
    plain = {header_key(text) for own in found.stored.values() for pair in own.items() for text in pair}
    plain |= {
        one[1] for one in map(_of_a_stock, sheet.table.keys) if one and one[0] not in ("share", "percent")
    }
    sheet.match_columns(
        lambda key: COLUMNS.get(key) or (("share", key) if key in plain else _of_a_stock(key))
    )
    parts = {meaning[0] for meaning in sheet.columns if isinstance(meaning, tuple)}
    if sheet.table.rows and not parts & {"share", "percent", "classified"}:
        raise BadFile("Stock shares need a column for each stock, such as “black_lake_share”.", "columns")
    if "sample_size" not in sheet.columns:
        raise BadFile("Stock shares need a column “sample_size”, by which the curve weighs them.", "columns")
    given = parts & {"share", "percent"} or {"classified"}
    if "classified" in given and "classified" in parts and "accuracy" not in parts:
        raise BadFile(
            "Its shares are as a model classified them, and so are biased. Add the corrected shares, or the "
            "model’s accuracy in a column for each stock, such as “black_lake_accuracy”, and its “knowns”."
        )
    if "classified" in parts - given:
        sheet.note("Its corrected shares are kept, and not those as classified.")
    columns = [meaning for meaning in sheet.columns if isinstance(meaning, tuple) and meaning[0] in given]
    slugs, typed = dict[tuple[str, str], str](), frozenset(name for _, name in columns)

    def slug_of(species: str, name: str) -> str:
        if (species, name) not in slugs:
            slugs[species, name] = found.named(sheet, species, name, typed)
        return slugs[species, name]

    for number, cells, document in rows_of_runs(sheet, project, "Stock shares"):
        with sheet.reading(number):
            if not (shares := {one[1]: _fraction(sheet, cells, one) for one in columns if one in cells}):
                sheet.left_out["no shares"].append(number)
                continue
            scale = 100 if 94 < sum(shares.values()) < 106 else 1
            if scale > 1:
                sheet.remarks["Shares that add up to 100 are read as percentages"].append(number)
            species = document["species"]
            document["shares"] = SHARES.of_pairs(
                [(slug_of(species, name), one / scale) for name, one in shares.items()]
            )
            accuracies = [one for one in cells if isinstance(one, tuple) and one[0] == "accuracy"]
            if "classified" in given or "classified" not in parts:
                accuracy = [(slug_of(species, one[1]), _fraction(sheet, cells, one)) for one in accuracies]
                document["accuracy"] = (
                    ACCURACY.of_pairs([(slug, one / 100 if one > 1 else one) for slug, one in accuracy])
                    or None
                )
                document |= plain_values(sheet, cells, {"knowns": SHARE.layout.fields["knowns"]})
            is_percent = (
                scale > 1 or "percent" in given or any(cells.get(one, "").endswith("%") for one in columns)
            )
            document |= _about(sheet, cells) | {"se": _se(sheet, cells, 100 if is_percent else 1, shares)}
            found.add(sheet, SHARE, number, cells, document)


def _fraction(sheet: Sheet, cells: Cells, meaning: Any) -> float:
    """No share is in the thousands, so a comma is always a decimal one."""
    number = sheet.value(meaning, cells, lambda cell: read_number(cell.removesuffix("%").replace(",", ".")))
    return number / 100 if cells[meaning].endswith("%") or meaning[0] == "percent" else number


def _se(sheet: Sheet, cells: Cells, scale: int, shares: dict[str, float]) -> float | None:
    """As given, or from the largest share's interval, which is taken to be a normal one."""

    def read(meaning: Any) -> float:
        return _fraction(sheet, cells, meaning) / (1 if cells[meaning].endswith("%") else scale)

    if "se" in cells:
        return sheet.value("se", {"se": f"{read('se'):.10g}"}, SHARE.layout.fields["se"].read)
    for lower in (one for one in cells if isinstance(one, tuple) and one[0].startswith("lower")):
        is_largest = len(shares) < 3 or shares.get(lower[1]) == max(shares.values())
        if is_largest and (upper := (lower[0].replace("lower", "upper"), lower[1])) in cells:
            if (width := read(upper) - read(lower)) < 0:
                raise ValueError(f"{sheet.title(upper)} is below {sheet.title(lower)}.")
            se = width / 2 / NormalDist().inv_cdf((1 + int(lower[0][-2:]) / 100) / 2)
            return sheet.value(upper, {upper: f"{se:.5f}"}, SHARE.layout.fields["se"].read)
    return None


def _about(sheet: Sheet, cells: Cells) -> Document:
    found = plain_values(sheet, cells, {"sample_size": SHARE.layout.fields["sample_size"]})
    if "sample_size" not in found:
        raise ValueError(f"It has nothing under {sheet.title('sample_size')}.")
    found |= sheet.value("model", cells, _read_model) or {}
    if header_key(cells.get("age", "all")) not in ("all", "all ages"):
        found["age"] = sheet.value("age", cells, AGE.read)
    return found | ({"used": sheet.value("used", cells, read_use)} if "used" in cells else {})


def _read_model(cell: str) -> Document:
    age = re.search(r"\d[.,]\d", cell)
    use = next((use for words, use in _USES.items() if words in header_key(cell)), None)
    if not (age or use):
        raise ValueError(f"{quoted(cell)} gives no age, as “2.3 inseason” does. Map the column to nothing.")
    return {"age": age and AGE.read(age[0]), "used": use}
