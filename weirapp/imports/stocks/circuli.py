"""Turning a table of one row a circulus, as measuring programs write, into one of one row a scale."""

from weirapp.core.numbers import read_whole_number
from weirapp.imports.sheet import Sheet
from weirapp.stocks.kinds import SPACINGS

NUMBER = ("circulus", "circulus number", "circulus no")
MEASURE = ("spacing", "distance", "increment", "width")


def is_one_row_a_circulus(keys: list[str]) -> bool:
    return bool({*NUMBER} & {*keys} and {*MEASURE} & {*keys})


def lay_across(sheet: Sheet) -> None:
    """Rows that agree in every other column are of one scale, which takes the number of its first row."""
    table, keys = sheet.table, sheet.table.keys
    if not is_one_row_a_circulus(keys):
        return
    number, measure = (next(keys.index(key) for key in names if key in keys) for names in (NUMBER, MEASURE))
    kept = [at for at, key in enumerate(keys) if key not in (*NUMBER, *MEASURE, "zone")]
    scales: dict[tuple[str, ...], tuple[int, dict[int, tuple[str, str]]]] = {}
    for row, cells in (one for one in table.rows if one[1] != table.header):
        with sheet.reading(row):
            cells = cells + [""] * len(keys)
            _, circuli = scales.setdefault(tuple(cells[at] for at in kept), (row, {}))
            if not 1 <= (at := read_whole_number(cells[number])) <= SPACINGS.most:
                raise ValueError(f"Circuli are numbered from 1 to {SPACINGS.most}.")
            if at in circuli:
                raise ValueError(f"Its scale already has a circulus {at}. Give each scale its own id.")
            circuli[at] = cells[keys.index("zone")] if "zone" in keys else "", cells[measure]
    places = range(1, 1 + max((at for _, circuli in scales.values() for at in circuli), default=1))
    table.header = [table.header[at] for at in kept] + [f"{part}{at}" for at in places for part in "ZC"]
    table.rows = [
        (row, [*about, *(cell for at in places for cell in circuli.get(at, ("", "")))])
        for about, (row, circuli) in scales.items()
    ]
    sheet.note("It has one row a circulus. Rows that agree in every other column are read as one scale.")
