"""What the Plotly figures share. Plotly reads text as markup, so what a user typed is left out or escaped."""

import math
from typing import Any

from weirapp.core.formats import goal_range

Figure = dict[str, Any]
Rows = list[dict[str, Any]]

INK, RIVER, SALMON, AMBER, GREEN, GREY = "#16262e", "#0b5c73", "#c2461f", "#a86400", "#23703f", "#6d7f88"
GRID, BAND, GOAL = "#e6ebed", "rgba(109,127,136,0.13)", "rgba(35,112,63,0.11)"
FISH = "%{y:,.0f}"
PURPLE, SKY = "#6b3fa0", "#1683d6"
DAY_MS = 86_400_000


def shade_goal(layout: Figure, goal: dict[str, Any]) -> None:
    across = {"xref": "paper", "x0": 0, "x1": 1, "y0": goal["lower"], "layer": "below"}
    layout["shapes"].append(
        {**across, "type": "line", "y1": goal["lower"], "line": {"color": GREEN, "width": 1.5}}
    )
    if goal["upper"]:
        layout["shapes"].append(
            {**across, "type": "rect", "y1": goal["upper"], "fillcolor": GOAL, "line": {"width": 0}}
        )
    name = "Escapement goal" if goal["basis"] == "escapement" else "Goal"
    text = f"{name} {goal_range(goal['lower'], goal['upper'])}"
    # Projections crowd the lower bound, so the label sits on the upper one while that is in view.
    ceiling = layout["yaxis"].get("range", [0, math.inf])[1]
    top = goal["upper"] if 0 < (goal["upper"] or 0) < 0.9 * ceiling else goal["lower"]
    place = {"xref": "paper", "x": 0, "y": top, "xanchor": "left", "yanchor": "bottom"}
    layout["annotations"].append({**place, "text": text, "showarrow": False, "font": {"color": GREEN}})


def label(layout: Figure, simulated: bool) -> None:
    """A chart gets copied into emails without the page around it."""
    if simulated:
        place = {"xref": "paper", "yref": "paper", "x": 1, "y": 1, "xanchor": "right", "yanchor": "bottom"}
        layout["annotations"].append(
            {**place, "text": "Simulated data", "showarrow": False, "font": {"color": AMBER}}
        )


def trace(name: str, rows: Rows, y: str, x: str = "date", **style: Any) -> Figure:
    points = {"x": [row[x] for row in rows], "y": [row[y] for row in rows]}
    return {"name": name, "mode": "lines", "hovertemplate": FISH, **points, **style}


def new_layout(xaxis: Figure | None = None) -> Figure:
    dates = {"type": "date", "tickformat": "%-d %b", "hoverformat": "%a %-d %B"}
    return {
        "font": {"family": "system-ui, sans-serif", "size": 13, "color": INK},
        "margin": {"l": 8, "r": 8, "t": 24, "b": 8},
        "xaxis": {"showgrid": False, "automargin": True, "ticks": "outside", **(xaxis or dates)},
        "yaxis": {"rangemode": "tozero", "tickformat": ",", "gridcolor": GRID, "automargin": True},
        "legend": {
            "orientation": "h",
            "yref": "container",
            "y": 0,
            "yanchor": "bottom",
            "traceorder": "normal",
        },
        "showlegend": True,
        "hovermode": "x unified",
        "dragmode": False,
        "barmode": "overlay",
        "shapes": [],
        "annotations": [],
    }


def layout_of_years(rows: Rows) -> Figure:
    step: Figure = {"dtick": 1} if len({row["year"] for row in rows}) < 8 else {}
    return new_layout({"type": "linear", "tickformat": "d", "hoverformat": "d", **step})


def finished(data: list[Figure], layout: Figure, simulated: bool) -> Figure | None:
    label(layout, simulated)
    return {"data": data, "layout": layout} if data else None


def bars(name: str, rows: Rows, y: str, colour: str, pattern: str = "", **style: Any) -> Figure:
    marker = {"color": colour, "pattern": {"shape": pattern}}
    return trace(name, rows, y, type="bar", marker=marker, **style)


def ribbon(name: str, rows: Rows, lower: str, upper: str, colour: str, **style: Any) -> list[Figure]:
    """The area between two columns."""
    edge: Figure = {"line": {"width": 0}, "legendgroup": name}
    both: Figure = {
        "customdata": [row[lower] for row in rows],
        "hovertemplate": f"%{{customdata:,.0f}}–{FISH}",
    }
    return [
        trace(f"{name}, low end", rows, lower, showlegend=False, hoverinfo="skip", hovertemplate="", **edge),
        trace(name, rows, upper, fill="tonexty", fillcolor=colour, **edge, **both, **style),
    ]


def faint(colour: str, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def as_text(typed: str) -> str:
    return typed.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
