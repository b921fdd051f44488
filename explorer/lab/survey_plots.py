"""The plots of a run over many seeds. Each is an SVG of its own, so that a phone can stack them."""

from __future__ import annotations

from explorer.drawing.settings import own_settings
from explorer.lab.plots import Plot
from explorer.lab.survey import Record
from explorer.text import Catalogue, Text, say


@own_settings()
def survey_plots(rows: list[Record], dark: bool, catalogue: Catalogue) -> list[tuple[Text, str]]:
    """Each with its title."""
    column = {name: [row[name] for row in rows] for name in rows[0]}

    def histogram(name: str, most: float | None, title: Text, unit: Text) -> tuple[Text, str]:
        plot = Plot(3.5, 2.7, dark, catalogue)
        axes, colours = plot.figure.add_subplot(), plot.colours
        span = (0, most) if most else None
        axes.hist(column[name], 20, range=span, color=colours["blue"], edgecolor=colours["paper"])
        axes.locator_params("y", integer=True)
        plot.dress(axes, unit, say("survey-plot-instances"), title)
        return title, plot.svg()

    if "gain %" in column:
        most = max(50, *column["gain %"])
        answers = histogram("gain %", most, say("survey-plot-gain"), say("survey-plot-gain-unit"))
        candidates = say("survey-plot-of-shortcuts")
    else:
        answers = histogram(
            "diameter", None, say("survey-plot-diameter"), say("survey-plot-length")
        )
        candidates = say("survey-plot-of-poles")
    pruned = histogram("pruned %", 100, say("survey-plot-pruned"), candidates)
    return [answers, pruned, _work(column, Plot(3.5, 2.7, dark, catalogue))]


def _work(column: dict[str, list[float]], plot: Plot) -> tuple[Text, str]:
    axes, colours, sizes = plot.figure.add_subplot(), plot.colours, column["n"]
    slow, quick = (
        plot.catalogue.say("survey-plot-brute-force"),
        plot.catalogue.say("survey-plot-paper"),
    )
    axes.scatter(sizes, column["brute-force work"], 14, colours["orange"], marker="x", label=slow)
    axes.scatter(sizes, column["work"], 10, colours["blue"], label=quick, linewidths=0)
    axes.set_yscale("log")
    axes.yaxis.set_major_formatter("{x:,.0f}")  # the usual labels of a log axis are mathtext
    axes.yaxis.set_minor_formatter("")
    legend = axes.legend(frameon=False, labelcolor=colours["ink"], fontsize=9, loc="lower right")
    for label in legend.get_texts():
        label.set_parse_math(False)
    title = say("survey-plot-work")
    plot.dress(axes, say("survey-plot-vertices"), say("survey-plot-steps"), title)
    return title, plot.svg()
