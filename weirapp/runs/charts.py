"""The Plotly figures of the dashboard and the list of seasons, as plain JSON."""

from collections.abc import Sequence
from typing import Any

from weirapp.counts.models import Status
from weirapp.runs.models import Action
from weirapp.runs.plotting import (
    AMBER,
    BAND,
    DAY_MS,
    GREY,
    GRID,
    INK,
    PURPLE,
    RIVER,
    SALMON,
    SKY,
    Figure,
    Rows,
    bars,
    faint,
    label,
    new_layout,
    ribbon,
    shade_goal,
    trace,
)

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
    if any(row["best"] is not None for row in tables["daily"]):
        made["moves"] = _moves(summary, tables["daily"])
    for figure in made.values():
        _mark_actions(figure["layout"], actions)
        label(figure["layout"], simulated)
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
        "Published total only": (GREY, ".", [row for row in rows if row["total_from"] == "published"]),
    }
    data = [
        bars(name, some, "counted" if colour == RIVER else "total", colour, pattern, x="year")
        for name, (colour, pattern, some) in kinds.items()
        if some
    ]
    data += _estimated(
        [row for row in rows if not row.get("official_basis") or row["official_basis"] == "with_missed"],
        "counted",
        x="year",
    )
    if studied := [row for row in rows if row["total_from"] == "study"]:
        errors = {"array": [row["total_se"] for row in studied], "color": INK, "thickness": 1}
        style: Figure = {"mode": "markers", "marker": {"color": INK, "symbol": "diamond", "size": 10}}
        data.append(trace("Mark-recapture ± SE", studied, "total", x="year", error_y=errors, **style))
    for bound in ("lower", "upper"):
        if with_goal := [row for row in rows if row[f"goal_{bound}"]]:
            marker = {
                "symbol": "line-ew",
                "size": 16,
                "line": {"color": SALMON, "width": 3 if bound == "lower" else 1},
            }
            data.append(
                trace(f"Goal, {bound}", with_goal, f"goal_{bound}", x="year", mode="markers", marker=marker)
            )
    layout = new_layout(xaxis={"tickformat": "d", **({"dtick": 1} if len(rows) < 8 else {})})
    label(layout, simulated)
    return {"data": data, "layout": layout}


def _cumulative(summary: dict[str, Any], tables: dict[str, Rows]) -> Figure:
    band, projected = tables["band"], summary["mean_timing"]["value"]
    data, layout = [], new_layout()
    if band:
        data = ribbon("Earlier seasons, 10th–90th percentile", band, "p10", "p90", BAND)
        data.append(trace("Their median", band, "median", line={"color": GREY, "width": 1.5}))
        # A stray fish in December should not squeeze the season into a corner.
        days = [row["date"] for row in band if 0.0005 < row["mean_share"] < 0.99] or [band[-1]["date"]]
        days += [row["date"] for row in tables["daily"][:1] + tables["daily"][-1:]]
        if min(days) < max(days):
            layout["xaxis"]["range"] = [min(days), max(days)]
    if fan := tables["fan"]:
        # After a collapse, the earlier seasons would flatten this one into the axis.
        top = 2.5 * max(fan[-1]["upper95"], summary["goal"]["lower"] / 2 if summary["goal"] else 1)
        if band and band[-1]["p90"] > top:
            layout["yaxis"]["range"] = [0, top]
        for level, opacity in ((95, 0.16), (80, 0.24), (50, 0.32)):
            data += ribbon(f"{level}% range", fan, f"lower{level}", f"upper{level}", faint(SKY, opacity))
        data.append(
            trace("Best projection", fan, "median", line={"color": RIVER, "width": 2.5, "dash": "dot"})
        )
    if projected and not summary["final"]:
        ahead = [
            row | {"y": row["mean_share"] * projected} for row in band if row["date"] >= summary["as_of"]
        ]
        data.append(trace("At mean timing", ahead, "y", line={"color": SALMON, "width": 2.5, "dash": "dash"}))
    so_far = [row for row in tables["daily"] if row["date"] <= (summary["as_of"] or "")]
    mode = "lines" if len(so_far) > 7 else "lines+markers"
    data.append(
        trace(
            f"{summary['year']} count", so_far, "cumulative", mode=mode, line={"color": RIVER, "width": 3.5}
        )
    )
    if filled := [row for row in so_far if row["estimated"] is not None]:
        marker = {"symbol": "diamond", "size": 8, "color": PURPLE}
        data.append(trace("Day with estimated fish", filled, "cumulative", mode="markers", marker=marker))
    if goal := summary["goal"]:
        shade_goal(layout, goal)
    return {"data": data, "layout": layout}


def _moves(summary: dict[str, Any], days: Rows) -> Figure:
    """Each day's projection. Mean timing's first, wild days are left to run off the top."""
    rows = [row for row in days if row["best"] is not None]
    mode = "lines" if len(rows) > 7 else "lines+markers"
    data = [
        *ribbon("80% range", rows, "best_lower", "best_upper", faint(SKY, 0.22)),
        trace("Best projection", rows, "best", mode=mode, line={"color": RIVER, "width": 3}),
        trace(
            "Mean timing", rows, "mean_timing", mode=mode, line={"color": SALMON, "width": 2, "dash": "dash"}
        ),
    ]
    layout, goal = new_layout(), summary["goal"]
    heights = [
        *(row["best_upper"] for row in rows),
        rows[-1]["mean_timing"] or 0,
        goal["lower"] if goal else 1,
    ]
    layout["yaxis"]["range"] = [0, 1.15 * max(heights)]
    if goal:
        shade_goal(layout, goal)
    return {"data": data, "layout": layout}


def _estimated(rows: Rows, on: str, **style: Any) -> list[Figure]:
    """Accepted estimates, stacked on the fish that were seen."""
    filled = [row for row in rows if row["estimated"]]
    base = [row[on] or 0 for row in filled]
    own = {"customdata": [row["estimated"] for row in filled], "hovertemplate": "%{customdata:,.0f}"}
    return [bars("Estimated", filled, "estimated", PURPLE, "x", base=base, **own, **style)] if filled else []


def _daily(days: Rows) -> Figure:
    counted = [row for row in days if row["status"] == Status.COUNTED]
    kinds = {
        "Counted": (RIVER, "", [row for row in counted if not row["expanded"]]),
        "Expanded from one-minute counts": (RIVER, ".", [row for row in counted if row["expanded"]]),
        "Seen on a partial day": (AMBER, "/", [row for row in days if row["status"] == Status.PARTIAL]),
    }
    data = [
        bars(name, rows, "upstream", colour, pattern, width=0.8 * DAY_MS)
        for name, (colour, pattern, rows) in kinds.items()
        if rows
    ]
    data += _estimated(days, "upstream", width=0.8 * DAY_MS)
    for status, (symbol, colour) in GAPS.items():
        if rows := [row | {"y": row["upstream"] or 0} for row in days if row["status"] == status]:
            marker = {"symbol": symbol, "size": 8, "color": colour, "line": {"width": 2, "color": colour}}
            hover = f"{status.label}<extra></extra>"
            data.append(
                trace(
                    status.label,
                    rows,
                    "y",
                    mode="markers",
                    marker=marker,
                    cliponaxis=False,
                    hovertemplate=hover,
                )
            )
    layout = new_layout()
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
        trace(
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
