"""Charts as plain plotly JSON, so that the page need not import plotly."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from .._core.figures import Chart, Series
from .._core.messages import Message
from .._core.prose import text_width
from .markup import untypeset

# Chosen to stand out on both the light and the dark page.
_COLOURS = ("#2f7fd1", "#d9772b", "#2a9d78", "#b565c9", "#cf4a5c", "#8a8f98")
_PHONE, _KEY = 25, 4  # ems: the width of a plot on a phone, and of the sample beside a name


def _trace(series: Series, index: int, lang: str) -> dict[str, Any]:
    def number(value: float | None) -> float | None:
        return None if value is None else float(f"{value:.6g}")

    colour = _COLOURS[(index if series.colour is None else series.colour) % len(_COLOURS)]
    trace: dict[str, Any] = {
        "type": "bar" if series.kind == "bars" else "scatter",
        "name": untypeset(series.name, lang) if series.name else "",
        "showlegend": series.name is not None,
        "x": [untypeset(x, lang) if isinstance(x, Message) else number(x) for x in series.x],
        "y": [number(y) for y in series.y],
    }
    if series.kind == "bars":
        return trace | {"marker": {"color": colour}}
    if series.kind == "points":
        return trace | {"mode": "markers", "marker": {"color": colour, "size": 11, "symbol": "diamond"}}
    line = {"color": colour, "width": 2.2, "dash": "dash" if series.kind == "dashed" else "solid"}
    fill = "tozeroy" if series.kind == "area" else "none"
    shade = "rgba({}, {}, {}, 0.18)".format(*bytes.fromhex(colour[1:]))
    return trace | {"mode": "lines", "line": line, "fill": fill, "fillcolor": shade}


def legend_rows(chart: Chart, lang: str) -> int:
    """The rows that the legend takes on a phone, where plotly wraps it into columns of one width."""
    widths = [_KEY + text_width(series.name, lang) for series in chart.series if series.name]
    return 1 if sum(widths) <= _PHONE else math.ceil(len(widths) / max(1, _PHONE // max(widths)))


def plotly_figure(chart: Chart, lang: str) -> dict[str, Any]:
    """The figure, with fixed axes so that a finger on it scrolls the page."""

    def axis(title: Message, values: Iterable[object]) -> dict[str, Any]:
        largest = max((abs(value) for value in values if isinstance(value, int | float)), default=1)
        powers = "none" if 1e-4 < largest < 1e6 else "power"
        grid = {"gridcolor": "rgba(128,128,128,0.22)", "zerolinecolor": "rgba(128,128,128,0.7)"}
        label = {"text": untypeset(title, lang), "standoff": 11}
        return {"title": label, "fixedrange": True, "automargin": True, "exponentformat": powers, **grid}

    return {
        "data": [_trace(series, index, lang) for index, series in enumerate(chart.series)],
        "layout": {
            "xaxis": axis(chart.x_title, (x for series in chart.series for x in series.x)),
            "yaxis": axis(chart.y_title, (y for series in chart.series for y in series.y))
            | {"autorange": "reversed" if chart.y_down else True},
            "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"},
            "margin": {"l": 50, "r": 12, "t": 12, "b": 44},
            "paper_bgcolor": "rgba(0,0,0,0)",
            "plot_bgcolor": "rgba(0,0,0,0)",
        },
    }
