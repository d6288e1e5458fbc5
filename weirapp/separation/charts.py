"""The figures of the stock pages. `names` has the stocks' names by short name, the earliest run first."""

from collections.abc import Mapping
from datetime import date
from itertools import cycle
from typing import Any

from weirapp.runs import plotting as plot
from weirapp.runs.plotting import Figure, Rows, as_text, faint, new_layout, ribbon, trace
from weirapp.separation.scale_models import age_words

Names = Mapping[str, str]

COLOURS = (plot.RIVER, plot.SALMON, plot.PURPLE, plot.GREEN, plot.AMBER, plot.SKY, plot.GREY, plot.INK)
SYMBOLS = ("circle", "diamond", "square", "triangle-up", "cross", "x", "star", "pentagon")
SHARE = "%{y:.0%}"


def _figure(data: list[Figure], layout: Figure, simulated: bool) -> Figure | None:
    plot.label(layout, simulated)
    return {"data": data, "layout": layout} if any(one["x"] for one in data) else None


def transition(tables: Mapping[str, Rows], names: Names, *, simulated: bool) -> Figure | None:
    """Of two stocks, the later one's share. Of more, every one's."""
    shown, data = list(names)[len(names) == 2 :], list[Figure]()
    lines = [(row["age"], slug) for row in tables["transitions"] for slug in shown]
    for (age, slug), colour, symbol in zip(
        lines, cycle(COLOURS if shown[1:] else COLOURS[2:]), cycle(SYMBOLS)
    ):
        name = age_words(age) + (f", {as_text(names[slug])}" if shown[1:] else "")
        curve, samples = (
            [row | row["share"] for row in tables[table] if (row["age"], row["stock"]) == (age, slug)]
            for table in ("curves", "samples")
        )
        band = ribbon(name, curve, "lower", "upper", faint(colour, 0.16), showlegend=False)
        data += [one | {"hoverinfo": "skip", "hovertemplate": ""} for one in band]
        style: Figure = {"legendgroup": name, "hovertemplate": SHARE}
        data.append(trace(name, curve, "value", line={"color": colour, "width": 2.5}, **style))
        spread = [row["upper"] - row["value"] for row in samples]
        style["error_y"] = {"array": spread, "color": faint(colour, 0.45), "thickness": 1, "width": 0}
        marker = {"color": colour, "size": 8, "symbol": symbol}
        data.append(trace(f"{name} samples", samples, "value", mode="markers", marker=marker, **style))
    layout, title = new_layout(), f"{as_text(names[shown[0]])} share" if len(shown) == 1 else "Share"
    layout["yaxis"] |= {"tickformat": ".0%", "rangemode": "normal", "title": {"text": title}}
    half = {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "y0": 0.5, "y1": 0.5, "layer": "below"}
    layout["shapes"].append(half | {"line": {"color": plot.GREY, "width": 1, "dash": "dot"}})
    return _figure(data, layout, simulated)


def cumulative(stock: Mapping[str, Any], daily: Rows, at: int, *, simulated: bool) -> Figure | None:
    rows, colour = [row for row in daily if row["stock"] == stock["stock"]], COLOURS[at]
    released = max((place + 1 for place, row in enumerate(rows) if row["release"]), default=0)
    data = [
        trace("Released", rows[:released], "cumulative", line={"color": colour, "width": 3.5}),
        trace(
            "Not released", rows[max(0, released - 1) :], "cumulative", line={"color": colour, "dash": "dash"}
        ),
    ]
    if released:
        data.insert(
            0, trace("Today’s curve", rows, "todays_cumulative", line={"color": plot.GREY, "width": 1.5})
        )
    layout = new_layout()
    if stock["goal_lower"]:
        plot.shade_goal(layout, {"lower": stock["goal_lower"], "upper": stock["goal_upper"], "basis": ""})
    return _figure([one for one in data if one["y"][1:] and one["y"][0] is not None], layout, simulated)


def years(rows: Rows, crossing: Mapping[str, Any], year: int, *, simulated: bool) -> Figure | None:
    def points(name: str, own: Rows, colour: str, symbol: str, size: int = 9) -> Figure:
        dated = [row | {"day": date.fromisoformat(row["fifty_fifty"]).replace(year=2000)} for row in own]
        marker = {"color": colour, "size": size, "symbol": symbol}
        return trace(name, dated, "day", x="year", mode="markers", marker=marker, hovertemplate="%{y|%-d %B}")

    this_year = [{"year": year, "fifty_fifty": crossing["date"]}] if crossing["date"] else []
    data = [
        points("Published", [row for row in rows if row["source"] == "published"], plot.GREY, "circle"),
        points("Fitted", [row for row in rows if row["source"] == "fitted"], plot.RIVER, "square"),
        points(str(year), this_year, plot.SALMON, "diamond", 13),
    ]
    layout = new_layout({"tickformat": "d", "dtick": max(1, (year - rows[0]["year"]) // 5) if rows else 1})
    layout["yaxis"] |= {"type": "date", "tickformat": "%-d %b", "rangemode": "normal"}
    return _figure([one for one in data if one["x"]] if rows else [], layout, simulated)


def daily_run(daily: Rows, names: Names, *, simulated: bool) -> Figure | None:
    data = []
    for slug, colour in zip(names, COLOURS, strict=False):
        for part, opacity in (("escapement", 1), ("catch", 0.45)):
            own = [row | row[part] for row in daily if row["stock"] == slug]
            if any(row["value"] for row in own):
                data.append(plot.bars(f"{as_text(names[slug])} {part}", own, "value", faint(colour, opacity)))
    return _figure(data, new_layout() | {"barmode": "relative", "bargap": 0.05}, simulated)


def separation(scores: Rows, names: Names, *, simulated: bool) -> Figure | None:
    """Two stocks lie along one line, and are drawn as histograms."""
    is_flat, data = all(row["second"] is None for row in scores), list[Figure]()
    for slug, colour, symbol in zip(names, COLOURS, SYMBOLS, strict=False):
        own = [row for row in scores if row["stock"] == slug]
        if is_flat:
            style: Figure = {
                "type": "histogram",
                "histnorm": "probability",
                "xbins": {"start": -50, "size": 0.4},
            }
            style |= {"marker": {"color": faint(colour, 0.55)}, "hovertemplate": SHARE}
            data.append({"name": as_text(names[slug]), "x": [row["first"] for row in own], **style})
        else:
            marker = {"color": faint(colour, 0.6), "size": 6, "symbol": symbol}
            style = {"mode": "markers", "marker": marker, "hovertemplate": "", "hoverinfo": "skip"}
            data.append(trace(as_text(names[slug]), own, "second", x="first", **style))
    layout = new_layout({"title": {"text": "Discriminant score"}, "zeroline": False})
    title = {"text": "Share of its knowns" if is_flat else "Second score"}
    layout["yaxis"] |= {"tickformat": ".0%" if is_flat else "", "title": title, "rangemode": "normal"}
    return _figure([one for one in data if one["x"]], layout, simulated)
