"""Plotly figures, as plain JSON. No text that a user typed goes into one, as Plotly reads text as markup."""

from collections.abc import Sequence
from typing import Any

from weirapp.core.formats import goal_range
from weirapp.counts.models import Status
from weirapp.runs.models import Action

Figure = dict[str, Any]
Rows = list[dict[str, Any]]

INK, RIVER, SALMON, AMBER, GREEN, GREY = "#16262e", "#0b5c73", "#c2461f", "#a86400", "#23703f", "#6d7f88"
GRID, BAND, GOAL = "#e6ebed", "rgba(109,127,136,0.18)", "rgba(35,112,63,0.11)"
FISH = "%{y:,.0f}"
GAPS = {
    Status.PARTIAL: ("triangle-up", AMBER),
    Status.NOT_COUNTED: ("x-thin", SALMON),
    Status.NO_RECORD: ("circle-open", GREY),
}


def figures(
    summary: dict[str, Any], tables: dict[str, Rows], actions: Sequence[Action], *, simulated: bool
) -> Figure:
    made = {"cumulative": _cumulative(summary, tables)}
    if tables["daily"]:
        made["daily"] = _daily(tables["daily"])
    for figure in made.values():
        _mark_actions(figure["layout"], actions)
        _label(figure["layout"], simulated)
    return made


def totals(rows: Rows, *, simulated: bool) -> Figure:
    """Each season's total against the goal that it had."""
    kinds = {
        "Complete": (RIVER, "", [row for row in rows if row["counted"] is not None and row["complete"]]),
        "Not complete": (
            RIVER,
            "/",
            [row for row in rows if row["counted"] is not None and not row["complete"]],
        ),
        "Published total only": (GREY, ".", [row for row in rows if row["counted"] is None]),
    }
    data = [
        _trace(
            name, some, "total", x="year", type="bar", marker={"color": colour, "pattern": {"shape": pattern}}
        )
        for name, (colour, pattern, some) in kinds.items()
        if some
    ]
    for bound in ("lower", "upper"):
        if with_goal := [row for row in rows if row[f"goal_{bound}"]]:
            marker = {
                "symbol": "line-ew",
                "size": 16,
                "line": {"color": SALMON, "width": 3 if bound == "lower" else 1},
            }
            data.append(
                _trace(f"Goal, {bound}", with_goal, f"goal_{bound}", x="year", mode="markers", marker=marker)
            )
    layout = _layout(xaxis={"tickformat": "d", **({"dtick": 1} if len(rows) < 8 else {})})
    _label(layout, simulated)
    return {"data": data, "layout": layout}


def _cumulative(summary: dict[str, Any], tables: dict[str, Rows]) -> Figure:
    band, projected = tables["band"], summary["mean_timing"]["value"]
    data, layout = [], _layout()
    if band:
        data = [
            _trace("10th percentile", band, "p10", line={"width": 0}, showlegend=False),
            _trace(
                "Earlier seasons, 10th–90th percentile",
                band,
                "p90",
                line={"width": 0},
                fill="tonexty",
                fillcolor=BAND,
            ),
            _trace("Their median", band, "median", line={"color": GREY, "width": 1.5}),
        ]
        data[1]["hovertemplate"] = f"90th percentile : {FISH}<extra></extra>"
        # A stray fish in December should not squeeze the season into a corner.
        days = [row["date"] for row in band if 0.0005 < row["mean_share"] < 0.998] or [band[-1]["date"]]
        days += [row["date"] for row in tables["daily"][:1] + tables["daily"][-1:]]
        if min(days) < max(days):
            layout["xaxis"]["range"] = [min(days), max(days)]
    if projected and not summary["final"]:
        ahead = [
            row | {"y": row["mean_share"] * projected} for row in band if row["date"] >= summary["as_of"]
        ]
        data.append(
            _trace("At mean timing", ahead, "y", line={"color": SALMON, "width": 2.5, "dash": "dash"})
        )
    so_far = [row for row in tables["daily"] if row["date"] <= (summary["as_of"] or "")]
    mode = "lines" if len(so_far) > 7 else "lines+markers"
    data.append(
        _trace(
            f"{summary['year']} count", so_far, "cumulative", mode=mode, line={"color": RIVER, "width": 3.5}
        )
    )
    if goal := summary["goal"]:
        _shade_goal(layout, goal)
    return {"data": data, "layout": layout}


def _shade_goal(layout: Figure, goal: dict[str, Any]) -> None:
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
    place = {"xref": "paper", "x": 0, "y": goal["lower"], "xanchor": "left", "yanchor": "bottom"}
    layout["annotations"].append({**place, "text": text, "showarrow": False, "font": {"color": GREEN}})


def _daily(days: Rows) -> Figure:
    counted = [row for row in days if row["status"] == Status.COUNTED]
    bars = {
        "Counted": (RIVER, "", [row for row in counted if not row["expanded"]]),
        "Expanded from one-minute counts": (RIVER, ".", [row for row in counted if row["expanded"]]),
        "Seen on a partial day": (AMBER, "/", [row for row in days if row["status"] == Status.PARTIAL]),
    }
    data = [
        _trace(
            name,
            rows,
            "upstream",
            type="bar",
            width=0.8 * 86_400_000,
            marker={"color": colour, "pattern": {"shape": pattern}},
        )
        for name, (colour, pattern, rows) in bars.items()
        if rows
    ]
    for status, (symbol, colour) in GAPS.items():
        if rows := [row | {"y": row["upstream"] or 0} for row in days if row["status"] == status]:
            marker = {"symbol": symbol, "size": 8, "color": colour, "line": {"width": 2, "color": colour}}
            hover = f"{status.label}<extra></extra>"
            data.append(
                _trace(
                    status.label,
                    rows,
                    "y",
                    mode="markers",
                    marker=marker,
                    cliponaxis=False,
                    hovertemplate=hover,
                )
            )
    layout = _layout()
    if river := _river(days):
        data += river
        layout["xaxis"]["anchor"] = "y2"
        layout["hoversubplots"] = "axis"
        layout["yaxis"]["domain"] = [0.42, 1]
        layout["yaxis2"] = {
            "domain": [0, 0.32],
            "title": {"text": "Stage (cm)"},
            "gridcolor": GRID,
            "automargin": True,
        }
        layout["yaxis3"] = {
            "overlaying": "y2",
            "side": "right",
            "title": {"text": "Water (°C)"},
            "showgrid": False,
            "automargin": True,
            "tickmode": "auto",
        }
    return {"data": data, "layout": layout}


def _river(days: Rows) -> list[Figure]:
    readings = (
        ("Stage", "stage_cm", "y2", {"color": INK, "width": 2}),
        ("Water at 09:00", "water_temp_am_c", "y3", {"color": SALMON, "width": 1.5, "dash": "dot"}),
        ("Water at 18:00", "water_temp_pm_c", "y3", {"color": SALMON, "width": 1.5}),
        ("Water", "water_temp_c", "y3", {"color": SALMON, "width": 1.5, "dash": "dash"}),
    )
    return [
        _trace(
            name,
            days,
            column,
            yaxis=axis,
            line=line,
            mode="lines+markers",
            marker={"size": 3},
            hovertemplate="%{y}",
        )
        for name, column, axis, line in readings
        if any(row[column] is not None for row in days)
    ]


def _mark_actions(layout: Figure, actions: Sequence[Action]) -> None:
    for action in actions:
        day, line = action.date.isoformat(), {"color": INK, "width": 1, "dash": "dot"}
        layout["shapes"].append(
            {"type": "line", "x0": day, "x1": day, "yref": "paper", "y0": 0, "y1": 1, "line": line}
        )
        place = {"x": day, "yref": "paper", "y": 1, "xanchor": "right", "yanchor": "top", "textangle": -90}
        layout["annotations"].append({**place, "text": action.get_kind_display(), "showarrow": False})


def _label(layout: Figure, simulated: bool) -> None:
    """A chart gets copied into emails without the page around it."""
    if simulated:
        place = {"xref": "paper", "yref": "paper", "x": 1, "y": 1, "xanchor": "right", "yanchor": "bottom"}
        layout["annotations"].append(
            {**place, "text": "Simulated data", "showarrow": False, "font": {"color": AMBER}}
        )


def _trace(name: str, rows: Rows, y: str, x: str = "date", **style: Any) -> Figure:
    points = {"x": [row[x] for row in rows], "y": [row[y] for row in rows]}
    return {"name": name, "mode": "lines", "hovertemplate": FISH, **points, **style}


def _layout(xaxis: Figure | None = None) -> Figure:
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
