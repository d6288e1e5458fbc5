"""The figures of the sampling and composition pages."""

from collections import Counter
from itertools import cycle
from typing import Any

from weirapp.core.formats import short_day
from weirapp.runs import plotting
from weirapp.runs.plotting import (
    GREEN,
    GREY,
    INK,
    RIVER,
    SALMON,
    Figure,
    Rows,
    bars,
    faint,
    new_layout,
    trace,
)

Figures = dict[str, Figure]

PERCENT = "%{y:.0%}"
# Okabe and Ito's colours, which stay apart for the colour-blind.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#6d7f88")
SEXES = {"female": SALMON, "male": RIVER}


def progress(days: Rows, goal: int | None, *, simulated: bool) -> Figures:
    if not days:
        return {}
    data = [
        bars("Counted that day", days, "upstream", faint(GREY, 0.35), yaxis="y2"),
        trace("Sampled to date", days, "cumulative_sampled", line={"color": RIVER, "width": 3}),
    ]
    layout = new_layout()
    layout["yaxis"] |= {"title": {"text": "Sampled"}, "overlaying": "y2"}
    layout["yaxis2"] = {
        "side": "right",
        "showgrid": False,
        "automargin": True,
        "tickformat": ",",
        "title": {"text": "Counted"},
    }
    if goal:
        data.append(trace("Due to date", days, "due", line={"color": SALMON, "width": 2, "dash": "dash"}))
        data.append(
            trace(
                "Season goal",
                [row | {"goal": goal} for row in days],
                "goal",
                line={"color": GREEN, "width": 1.5},
            )
        )
    return _labelled({"progress": {"data": data, "layout": layout}}, simulated)


def composition(summary: dict[str, Any], tables: dict[str, Rows], *, simulated: bool) -> Figures:
    figures = {
        "samples": _against_passage(tables["daily"], summary["strata_starts"]),
        "through": _through_the_run(tables["weeks"]),
        "lengths": _lengths(tables["classes"]),
    }
    return _labelled(figures, simulated)


def years(rows: Rows, *, simulated: bool) -> Figures:
    across = {"type": "category", "categoryorder": "category ascending"}
    ages = [row for row in rows if row["composition"] == "age"]
    shares = _stacked([_flat(row) for row in rows if row["composition"] in ("age", "sex")], "year", across)
    measured = [row for row in ages or rows if row["composition"] in ("age", "sex") and row["measured"]]
    data = []
    for name, colour in zip(sorted({row["class"] for row in ages or measured}), cycle(COLOURS)):
        own = [_flat(row) for row in measured if row["class"] == name]
        reach = {"array": [row["reach"] for row in own], "thickness": 1, "width": 3}
        style: Figure = {
            "mode": "lines+markers",
            "line": {"color": SEXES.get(name, colour)},
            "error_y": reach,
        }
        data.append(trace(_named(name), own, "mean", "year", **style))
    layout = new_layout(across)
    layout["yaxis"]["rangemode"] = "normal"
    return _labelled(
        {"shares": shares, "lengths": {"data": data, "layout": layout} if measured else {}}, simulated
    )


def _flat(row: dict[str, Any]) -> dict[str, Any]:
    mean = row["length"]
    return row | {
        "share": row["proportion"]["value"],
        "mean": mean["value"],
        "reach": mean["upper"] and mean["upper"] - mean["value"],
    }


def _against_passage(daily: Rows, cuts: list[str]) -> Figure:
    if not daily or daily[0]["passage_share"] is None:
        return {}
    active = [at for at, row in enumerate(daily) if row["passage"] or row["sampled"]]
    daily = daily[max(active[0] - 1, 0) : active[-1] + 1]
    data = [
        trace(
            "Share of the passage",
            daily,
            "passage_share",
            line={"color": RIVER, "width": 3},
            hovertemplate=PERCENT,
        ),
        trace(
            "Share of the sample",
            daily,
            "sampled_share",
            line={"color": SALMON, "dash": "dash"},
            hovertemplate=PERCENT,
        ),
    ]
    layout = new_layout()
    layout["yaxis"]["tickformat"] = ".0%"
    upright = {
        "type": "line",
        "yref": "paper",
        "y0": 0,
        "y1": 1,
        "line": {"color": GREY, "width": 1, "dash": "dot"},
    }
    layout["shapes"] += [{**upright, "x0": cut, "x1": cut} for cut in cuts]
    return {"data": data, "layout": layout}


def _through_the_run(weeks: Rows) -> Figure:
    rows: Rows = [row | {"x": short_day(row["first_day"])} for row in weeks]
    order = list(dict.fromkeys(row["x"] for row in rows))
    figure = _stacked(rows, "x", {"type": "category", "categoryorder": "array", "categoryarray": order})
    stacked, fish = "age" if any(row["composition"] == "age" for row in rows) else "sex", Counter[str]()
    for row in rows:
        fish[row["x"]] += row["n"] * (row["composition"] == stacked)
    on_top = {"y": 1, "yanchor": "bottom", "showarrow": False, "font": {"size": 11, "color": GREY}}
    if figure:
        figure["layout"]["annotations"] += [{"x": x, "text": str(n), **on_top} for x, n in fish.items() if n]
    return figure


def _stacked(rows: Rows, x: str, xaxis: Figure) -> Figure:
    """Ages as bars with the share of females over them, or the sexes as bars if there are no ages."""
    ages = [row for row in rows if row["composition"] == "age"]
    data = []
    for name, colour in zip(sorted({row["class"] for row in ages or rows}), cycle(COLOURS)):
        own = [row for row in rows if row["class"] == name]
        data.append(bars(_named(name), own, "share", SEXES.get(name, colour), x=x, hovertemplate=PERCENT))
        data[-1]["marker"]["line"] = {"color": "#fff", "width": 1}
    if ages:
        style: Figure = {
            "mode": "lines+markers",
            "line": {"color": INK},
            "marker": {"size": 9, "color": "#fff", "line": {"color": INK, "width": 2}},
        }
        data.append(
            trace(
                "Female",
                [row for row in rows if row["class"] == "female"],
                "share",
                x,
                hovertemplate=PERCENT,
                **style,
            )
        )
    layout: Figure = new_layout(xaxis) | {"barmode": "stack"}
    layout["yaxis"] |= {"tickformat": ".0%", "range": [0, 1.08]}
    return {"data": data, "layout": layout} if rows else {}


def _lengths(classes: Rows) -> Figure:
    measured = [row for row in classes if row["measured"]]
    rows = [row for row in measured if row["composition"] == "age_sex"] or [
        row for row in measured if row["composition"] == "sex"
    ]
    parts = {
        "lowerfence": "shortest",
        "q1": "lower_quartile",
        "median": "median",
        "q3": "upper_quartile",
        "upperfence": "longest",
    }
    data = [
        {
            "type": "box",
            "name": sex.capitalize(),
            "x": [_named(row["age"]) if row["age"] else "All ages" for row in own],
            "marker": {"color": colour},
            "fillcolor": faint(colour, 0.45 if sex == "female" else 0.08),
            **{name: [row[column] for row in own] for name, column in parts.items()},
        }
        for sex, colour in SEXES.items()
        if (own := [row for row in rows if row["sex"] == sex])
    ]
    layout: Figure = new_layout({"type": "category", "categoryorder": "category ascending"}) | {
        "boxmode": "group",
        "hovermode": "closest",
    }
    layout["yaxis"] |= {"rangemode": "normal", "ticksuffix": " mm"}
    return {"data": data, "layout": layout} if data else {}


def _named(name: str) -> str:
    return name.capitalize() if name in SEXES else f"Age {name}"


def _labelled(figures: Figures, simulated: bool) -> Figures:
    drawn = {name: figure for name, figure in figures.items() if figure}
    for figure in drawn.values():
        plotting.label(figure["layout"], simulated)
    return drawn
