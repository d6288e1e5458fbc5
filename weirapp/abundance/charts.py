"""The figures of the study, survey and redd pages."""

import math
from itertools import cycle, groupby

from weirapp.runs.plotting import (
    AMBER,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RIVER,
    SALMON,
    SKY,
    Figure,
    Rows,
    as_text,
    bars,
    faint,
    label,
    new_layout,
    trace,
)

Figures = dict[str, Figure]

SAMPLES = {"marked": (RIVER, "solid"), "examined": (GREY, "dash"), "recaptured": (SALMON, "solid")}
SYMBOLS = ("circle", "square", "diamond", "triangle-up", "cross", "star", "hexagon")
COLOURS = (RIVER, SALMON, GREEN, PURPLE, AMBER, SKY)


def _figure(name: str, data: list[Figure], layout: Figure, simulated: bool) -> Figures:
    label(layout, simulated)
    return {name: {"data": data, "layout": layout}} if data and data[0]["x"] else {}


def cumulative_lengths(rows: Rows, *, simulated: bool) -> Figures:
    data = [
        trace(name.capitalize(), rows, name, x="length", line={"color": colour, "dash": dash, "shape": "hv"})
        | {"hovertemplate": "%{y:.0%}"}
        for name, (colour, dash) in SAMPLES.items()
    ]
    layout = new_layout({"title": {"text": "Length (mm)"}})
    layout["yaxis"] |= {"tickformat": ".0%", "range": [0, 1.02]}
    return _figure("lengths", data, layout, simulated)


def snorkel_counts(rows: Rows, *, simulated: bool) -> Figures:
    data = [
        trace("Seen above the weir", rows, "seen_above", mode="markers", marker={"color": GREY, "size": 9}),
        trace(
            "Expanded",
            rows,
            "expanded",
            mode="markers",
            marker={"color": SALMON, "size": 10, "symbol": "diamond"},
        ),
        trace("Present, by the weir", rows, "present", line={"color": RIVER, "width": 2}),
    ]
    return _figure("snorkel", data, new_layout(), simulated)


def visual_counts(rows: Rows, *, simulated: bool) -> Figures:
    data = [
        bars("All seen", rows, "fish", faint(GREY, 0.45)),
        bars("In the study area", rows, "in_study_area", RIVER),
    ]
    return _figure("visual", data, new_layout(), simulated)


def redd_positions(rows: Rows, *, simulated: bool) -> Figures:
    """To scale. Reaches and redds are named by what users typed, so that is escaped."""
    located = [row for row in rows if row["latitude"] is not None]
    data = []
    for (reach, own), symbol, colour in zip(
        groupby(located, lambda row: row["reach"]), cycle(SYMBOLS), cycle(COLOURS)
    ):
        redds = list(own)
        below = redds[0]["below_weir"]
        marker = {"color": colour, "size": 10, "symbol": f"{symbol}{'-open' * below}", "opacity": 0.8}
        style: Figure = {
            "mode": "markers",
            "marker": marker,
            "text": [as_text(one["redd"]) for one in redds],
        }
        style["hovertemplate"] = "Redd %{text}<br>%{y:.5f}, %{x:.5f}"
        name = f"Reach {as_text(reach)}{' (below the weir)' * below}"
        data.append(trace(name, redds, "latitude", x="longitude", **style))
    layout = new_layout({"title": {"text": "Longitude"}, "tickformat": ".3f", "color": INK})
    layout["hovermode"] = "closest"
    stretch = 1 / max(0.01, math.cos(math.radians(located[0]["latitude"]))) if located else 1
    layout["yaxis"] |= {"rangemode": "normal", "tickformat": ".3f", "scaleanchor": "x", "scaleratio": stretch}
    layout["yaxis"]["title"] = {"text": "Latitude"}
    return _figure("redds", data, layout, simulated)
