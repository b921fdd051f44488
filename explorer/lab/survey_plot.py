"""One quantity against another: a point for each instance, their mean, and a guide curve."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator
from numpy.typing import NDArray

from explorer.drawing.settings import own_settings
from explorer.lab.plots import Plot
from explorer.lab.quantities import QUANTITIES
from explorer.text import Catalogue, number
from solver.lengths import Length

Values = NDArray[np.float64]
Record = Mapping[str, Length]

_MOST_GROUPS = 12  # for which a mean is drawn


class Guide(NamedTuple):
    formula: str
    curve: Callable[[Values], Values]


def _log(x: Values) -> Values:
    return np.log2(np.maximum(x, 1))


GUIDES = {
    "log": Guide("log₂ {x}", _log),
    "root": Guide("√{x}", np.sqrt),
    "linear": Guide("{x}", lambda x: x),
    "nlogn": Guide("{x} log₂ {x}", lambda x: x * _log(x)),
    "square": Guide("{x}²", np.square),
}
NO_GUIDE = "none"
LOG_AXES = "none", "x", "y", "xy"


class PlotChoice(NamedTuple):
    y: str = "survivors"
    x: str = "n"
    guide: str = NO_GUIDE
    log: str = "none"  # which axes

    def suited_to(self, kind: str) -> PlotChoice:
        """The usual quantities stand in for those that this kind of graph lacks."""
        usual, known = PlotChoice(), QUANTITIES[kind]
        return self._replace(
            y=self.y if self.y in known else usual.y, x=self.x if self.x in known else usual.x
        )

    def has_room_for(self, record: Record) -> bool:
        return all(record[key] > 0 for a, key in (("x", self.x), ("y", self.y)) if a in self.log)


@own_settings()
def survey_plot(
    records: Sequence[Record],
    others: Sequence[Record],
    kind: str,
    choice: PlotChoice,
    catalogue: Catalogue,
    *,
    dark: bool = False,
    on_page: bool = False,
) -> str:
    """As SVG. `others` do not meet the question. On the page, a point links to #N-SEED."""
    plot = Plot(7.6, 4.2, dark, catalogue)
    axes, colours = plot.figure.add_subplot(), plot.colours

    def scatter(some: Sequence[Record], **look: Any) -> None:
        if shown := [record for record in some if choice.has_room_for(record)]:
            links = [f"#{record['n']}-{record['seed']}" for record in shown] if on_page else None
            axes.scatter(*_coordinates(shown, choice), urls=links, **look)

    label = catalogue.say("survey-plot-others")
    scatter(others, s=30, marker="X", color=colours["line"], alpha=0.85, linewidths=0, label=label)
    scatter(records, s=26, color=colours["blue"], alpha=0.55, linewidths=0)
    for name in "xy":
        _scale(axes, name, name in choice.log, [*records, *others], getattr(choice, name))
    if records:
        _draw_trend(axes, plot, *_coordinates(records, choice), choice)
    if axes.get_legend_handles_labels()[0]:
        legend = plot.figure.legend(
            frameon=False, labelcolor=colours["ink"], fontsize=9, loc="outside upper right", ncols=3
        )
        for text in legend.get_texts():
            text.set_parse_math(False)
    plot.dress(axes, QUANTITIES[kind][choice.x].name, QUANTITIES[kind][choice.y].name)
    for paper in plot.figure.patch, axes.patch:
        paper.set_visible(not on_page)
    return plot.svg()


def _coordinates(records: Sequence[Record], choice: PlotChoice) -> tuple[Values, Values]:
    x, y = (np.array([record[key] for record in records], float) for key in (choice.x, choice.y))
    return x, y


def _scale(axes: Axes, name: str, is_log: bool, records: Sequence[Record], key: str) -> None:
    axis, positive = getattr(axes, f"{name}axis"), [r[key] for r in records if r[key] > 0]
    if is_log and positive:
        axes.set(**{f"{name}scale": "log"})
        span = max(positive) / min(positive)
        steps = range(1, 10) if span < 6 else (1, 2, 5) if span < 1000 else (1,)
        axis.set_major_locator(LogLocator(subs=steps))
        axis.set_minor_formatter("")
    else:
        axis.set_major_locator(
            MaxNLocator("auto", steps=[1, 2, 5, 10], integer=True, min_n_ticks=1)
        )
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.12g}"))  # not mathtext


def _draw_trend(axes: Axes, plot: Plot, x: Values, y: Values, choice: PlotChoice) -> None:
    """Of all instances, also those at 0, for which a log scale has no room."""
    middles, means, spreads = grouped(x, y)
    orange, label = plot.colours["orange"], plot.catalogue.say("survey-plot-mean")
    limits = axes.get_xlim(), axes.get_ylim()
    axes.errorbar(middles, means, spreads, color=orange, marker="s", ms=4, capsize=3, label=label)
    if choice.guide in GUIDES and len(middles) > 1:
        guide = GUIDES[choice.guide]
        factor, offset = fitted(choice.guide, x, y)
        label = f"{number(factor, 3)} · {guide.formula.format(x=choice.x)}"
        if offset:
            label += f" {'−' if offset < 0 else '+'} {number(abs(offset), 3)}"
        along = np.linspace(x.min(), x.max(), 400)
        curve = factor * guide.curve(along) + offset
        axes.plot(along, curve, "--", color=plot.colours["ink"], linewidth=1.3, label=label)
    if choice.log != "none":  # a mean near 0 would stretch the axis without end
        axes.set(xlim=limits[0], ylim=limits[1])


def grouped(x: Values, y: Values) -> tuple[Values, Values, Values]:
    """The mean x, and the mean and the standard deviation of y, in groups of similar x."""
    starts = np.unique(x)
    if len(starts) > _MOST_GROUPS:
        starts = np.unique(np.sort(x)[np.arange(_MOST_GROUPS) * len(x) // _MOST_GROUPS])
    group = np.searchsorted(starts, x, side="right") - 1
    members = [group == k for k in range(len(starts))]
    middles, means, spreads = np.array([(x[m].mean(), y[m].mean(), y[m].std()) for m in members]).T
    return middles, means, spreads


def fitted(guide: str, x: Values, y: Values) -> tuple[float, float]:
    """The factor and the offset, by least squares. Only a logarithm needs an offset."""
    terms = np.column_stack([GUIDES[guide].curve(x), np.full(len(x), guide == "log")])
    factor, offset = np.linalg.lstsq(terms, y)[0].tolist()
    return factor, offset if guide == "log" else 0
