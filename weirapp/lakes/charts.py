"""Depth profiles, zooplankton through a season, and the lake across years."""

from itertools import cycle

from weirapp.core.formats import short_day
from weirapp.lakes.grouping import grouped
from weirapp.runs import plotting
from weirapp.runs.plotting import (
    AMBER,
    GREEN,
    GREY,
    GRID,
    INK,
    PURPLE,
    RIVER,
    SALMON,
    SKY,
    Figure,
    Rows,
    as_text,
    finished,
    trace,
)

COLOURS = (RIVER, SALMON, PURPLE, AMBER, SKY, GREEN, GREY, INK, "#b494dc", "#5fae7b")
SYMBOLS = ("circle", "square", "diamond", "triangle-up")


def _lines(groups: list[tuple[str, Rows]], y: str, x: str, hover: str) -> list[Figure]:
    return [
        trace(
            name,
            rows,
            y,
            x,
            mode="lines+markers",
            marker={"color": colour, "symbol": symbol},
            hovertemplate=hover,
        )
        for (name, rows), colour, symbol in zip(groups, cycle(COLOURS), cycle(SYMBOLS))
    ]


def _profile(rows: Rows, x: str, hover: str, **xaxis: object) -> tuple[list[Figure], Figure]:
    layout = plotting.new_layout({"type": "linear", "showgrid": True, "gridcolor": GRID, **xaxis})
    layout["yaxis"] |= {"autorange": "reversed", "ticksuffix": " m"}
    days = [(short_day(day), own) for (day,), own in grouped(rows, "date")]
    return _lines(days, "depth_m", x, f"{hover} at %{{y}}"), layout | {"hovermode": "closest"}


def temperature(depths: Rows, *, simulated: bool) -> Figure | None:
    """Of one station."""
    known = [row for row in depths if row["temp_c"] is not None]
    return finished(*_profile(known, "temp_c", "%{x}", ticksuffix=" °C"), simulated)


def light(depths: Rows, *, simulated: bool) -> Figure | None:
    """On a log scale, where a steady Kd is a straight line."""
    lit = [row for row in depths if row["light_share"]]
    data, layout = _profile(lit, "light_share", "%{x:.1%}", type="log", dtick=1, tickformat="~%")
    at_one_percent = {"type": "line", "x0": 0.01, "x1": 0.01, "yref": "paper", "y0": 0, "y1": 1}
    layout["shapes"].append(at_one_percent | {"line": {"color": GREY, "dash": "dot"}})
    return finished(data, layout, simulated)


def densities(tows: Rows, taxa: list[str], *, simulated: bool) -> Figure | None:
    """Of one station. Each of the `taxa` keeps its colour from one station to the next."""
    rows = [row | {"day": short_day(row["date"])} for row in tows]
    data = [
        plotting.bars(as_text(taxon), own, "density_per_m2", colour, x="day")
        for taxon, colour in zip(taxa, cycle(COLOURS))
        if (own := [row for row in rows if row["taxon"] == taxon])
    ]
    return finished(data, plotting.new_layout({"type": "category"}) | {"barmode": "stack"}, simulated)


def across_years(stations: Rows, y: str, *, simulated: bool) -> Figure | None:
    known = [row for row in stations if row[y] is not None]
    layout = plotting.layout_of_years(known)
    groups = [(f"Station {as_text(station)}", own) for (station,), own in grouped(known, "station")]
    return finished(_lines(groups, y, "year", "%{y:,.1~f}"), layout, simulated)
