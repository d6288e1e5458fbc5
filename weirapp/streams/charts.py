"""The index against its goals, and one stream's surveys against its usual timing."""

from itertools import cycle
from typing import Any

from estimates import peaks
from weirapp.runs import plotting
from weirapp.runs.plotting import (
    AMBER,
    BAND,
    GOAL,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RIVER,
    SALMON,
    SKY,
    Figure,
    Rows,
    finished,
    trace,
)
from weirapp.streams.estimate import FROZEN
from weirapp.streams.inputs import Surveys
from weirapp.streams.survey import CODES

MOST_LINES = 5
IMPUTED = "#b494dc"


def index(rows: Rows, *, simulated: bool) -> Figure | None:
    """Of one unit."""
    if not (rows := [row | row["index"] for row in rows if row["index"]["value"] is not None]):
        return None
    layout: Figure = {**plotting.layout_of_years(rows), "barmode": "stack"}
    hatching = ["" if row["status"] == FROZEN else "/" for row in rows]
    data = [
        trace(
            name,
            rows,
            key,
            "year",
            type="bar",
            marker={
                "color": colour,
                "pattern": {"shape": hatching, "bgcolor": colour, "fgcolor": "#fff", "solidity": 0.15},
            },
        )
        for name, key, colour in (("Counted", "counted", RIVER), ("Imputed", "imputed", IMPUTED))
    ]
    ranged = [row for row in rows if row["se"]]
    errors = {
        "array": [row["upper"] - row["value"] for row in ranged],
        "arrayminus": [row["value"] - row["lower"] for row in ranged],
    }
    hidden: Figure = {"mode": "markers", "marker": {"size": 1, "color": INK}, "showlegend": False}
    data.append(
        trace(
            "Index",
            ranged,
            "value",
            "year",
            error_y=errors | {"color": INK, "thickness": 1.2, "width": 2},
            **hidden,
        )
    )
    for row in (row for row in rows if row["goal_lower"]):
        across = {"x0": row["year"] - 0.5, "x1": row["year"] + 0.5, "y0": row["goal_lower"]}
        layout["shapes"].append(
            {**across, "type": "line", "y1": row["goal_lower"], "line": {"color": GREEN, "width": 2}}
        )
        if row["goal_upper"]:
            band = {
                "type": "rect",
                "y1": row["goal_upper"],
                "fillcolor": GOAL,
                "line": {"width": 0},
                "layer": "below",
            }
            layout["shapes"].append(across | band)
    return finished(data, layout, simulated)


def scaled(rows: Rows, unit: str, *, simulated: bool) -> Figure | None:
    """A scale's units together while they are few, and otherwise the one."""
    units = [*dict.fromkeys(row["unit"] for row in rows if row["scaled_index"] is not None)]
    if not (units := units if len(units) <= MOST_LINES else [one for one in units if one == unit]):
        return None
    layout, data = plotting.layout_of_years(rows), []
    for name, colour, dash in zip(
        units, cycle((RIVER, SALMON, PURPLE, AMBER, SKY)), cycle(("solid", "dash", "dot"))
    ):
        own = [row for row in rows if row["unit"] == name]
        marker = {
            "size": 7,
            "symbol": ["circle" if row["status"] == FROZEN else "circle-open" for row in own],
        }
        style: Figure = {"mode": "lines+markers", "line": {"color": colour, "dash": dash}, "marker": marker}
        data.append(
            trace(plotting.as_text(name), own, "scaled_index", "year", hovertemplate="%{y:.2f}", **style)
        )
    layout["shapes"].append(
        {
            "type": "line",
            "xref": "paper",
            "x0": 0,
            "x1": 1,
            "y0": 1,
            "y1": 1,
            "line": {"color": GREEN, "width": 2},
        }
    )
    return finished(data, layout, simulated)


def surveys(
    own: Surveys, year: int, peak: peaks.Survey | None, timing: peaks.Timing | None, *, simulated: bool
) -> Figure | None:
    """Of one stream. Each other year is drawn to this year's height, to show the shape of its run."""
    by_year = {
        at: [one for one in found if one.date and one.code != peaks.IMPUTED] for (_, at), found in own.items()
    }
    if not (now := by_year.pop(year, [])):
        return None
    layout: Figure = {**plotting.new_layout(), "hovermode": "closest"}
    height = max(one.fish for one in now) or 1
    others = [
        {"date": peaks.in_year(one.date, year), "fish": one.fish / most * height, "year": at}
        for at, found in by_year.items()
        for most in [max((one.fish for one in found), default=0)]
        for one in found
        if most and one.date
    ]
    faint: Figure = {
        "mode": "markers",
        "marker": {"color": plotting.faint(GREY, 0.35), "size": 6},
        "hovertemplate": "%{x|%-d %b} %{text}<extra></extra>",
    }
    data = [
        trace("Other years, rescaled", others, "fish", text=[row["year"] for row in others], **faint)
    ] * bool(others)
    looks = {peaks.UNCODED: ("circle-open", RIVER), peaks.INCOMPLETE: ("x-thin-open", AMBER)}
    groups: dict[tuple[str, str, str], list[dict[str, Any]]] = {}
    for one in now:
        look = CODES[one.code], *looks.get(one.code, ("circle", RIVER))
        if one is peak or not one.is_of_index_observer:
            name = "Peak" if one.code in peaks.PEAKS else "Suggested"
            look = (name, "star", SALMON) if one is peak else ("Not an index observer", "square-open", GREY)
        groups.setdefault(look, []).append({"date": one.date, "fish": one.fish})
    for (name, symbol, colour), rows in groups.items():
        marker = {
            "symbol": symbol,
            "color": colour,
            "size": 17 if symbol == "star" else 11,
            "line": {"width": 2, "color": colour},
        }
        data.append(
            trace(
                name,
                rows,
                "fish",
                mode="markers",
                marker=marker,
                cliponaxis=False,
                hovertemplate="%{x|%-d %b}: %{y:,.0f}",
            )
        )
    if timing:
        tall = {"yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
        layout["shapes"] += [
            tall
            | {
                "type": "rect",
                "x0": timing.early,
                "x1": timing.late,
                "fillcolor": BAND,
                "line": {"width": 0},
            },
            tall
            | {
                "type": "line",
                "x0": timing.usual,
                "x1": timing.usual,
                "line": {"color": GREY, "dash": "dot"},
            },
        ]
    return finished(data, layout, simulated)
