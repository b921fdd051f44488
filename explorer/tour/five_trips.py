"""The five kinds of trip, by the zones in which they start and end."""

from __future__ import annotations

from explorer.drawing.charts import TRENDS
from explorer.drawing.layout import PATH_Y
from explorer.drawing.path_plot import PathPlot
from explorer.drawing.scene import UP, Girth, Layer
from explorer.drawing.styles import TRIP_LOOKS, State
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.script import Handle, Reply, Script, Stop, pages
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import KINDS
from explorer.lessons.tree.steering import LANES
from explorer.tour import examples
from explorer.tour.tree_scenes import weighed
from solver.events import Candidate, FunctionName


def five_trips() -> Script:
    exhibit, trace = weighed(examples.three_zones(), share=0.64)
    tree = exhibit.tree
    ends = trace.rows[2].surviving()[2:]  # with two poles inside, so that all five kinds occur
    script = Script(
        "The five trips",
        "A shortcut cuts the path into three zones. A trip from a tail may as well start at its "
        "far end. So five kinds remain.",
        start=("γ", ends[1].j),
    )
    for letter, kind in KINDS.items():
        trend = next(name for name in TRENDS if letter in TRENDS[name].functions)
        plot, lane = _plot(exhibit, ends, letter, trend), LANES[trend]
        stops = [Stop(tree.xs[c.j], PATH_Y, (letter, c.j), tree.name_at(c.j)) for c in ends]
        for c in ends:
            trips = exhibit.path.longest_trips(c)
            marks = exhibit.trip(c, trips[letter], lane, f"{letter} = ")
            length = exhibit.trip_term(str(trips[letter].length), marks, lane)
            rows = (
                SideEntry(
                    name,
                    str(trips[name].length),
                    "longest" if name == letter else "trip",
                    exhibit.meaning(name),
                )
                for name in KINDS
            )
            script.add(
                (letter, c.j),
                exhibit.board,
                f"With {exhibit.title(c)}, {letter} is the longest trip "
                f"{exhibit.with_ends(kind.in_full)}: {length}. Moving right {kind.cause}: it "
                f"{kind.trend}.",
                exhibit.parts(plot.parts),
                marks | tree.zones(c.i, c.j) | {plot.key("letter", c.j): TRIP_LOOKS[lane][1]},
                side=Side(f"With {exhibit.title(c)}", tuple(rows), is_stack=False),
                handles=[Handle("The shortcut's right end", stops)],
                buttons=pages({name: (name, c.j) for name in KINDS}, letter),
            )
    j = ends[1].j
    script.ask(
        "Which of the five is at least as long as the trip from B's pole to H's?",
        ("γ", j),
        Reply(
            "α, from A to Z",
            "Both poles stand in tails, and neither overhangs its end of the path.",
            ("α", j),
            is_right=True,
        ),
        Reply("δ, pole to pole", "δ stays inside the cycle. In which zones are B and H?", ("δ", j)),
        Reply("λ, from the left", "λ never leaves the left tail. In which zone is H?", ("λ", j)),
    )
    return script


def _plot(
    exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName, trend: str
) -> PathPlot:
    """One kind of trip along the row. All five share a scale."""
    rows = {c.j: exhibit.path.five_functions(c) for c in ends}
    every = [length for row in rows.values() for length in row.values()]
    plot = PathPlot(exhibit.axis, f"{letter} for each right end", min(every), max(every))
    plot.top, plot.bottom = 34, 190
    values = {j: row[letter] for j, row in rows.items()}
    plot.part.draw(plot.key(trend), plot.curve(values.items()), Layer.EDGES, TRENDS[trend].line)
    for j, value in values.items():
        at = plot.xs[j], plot.y(value)
        plot.part.dot(plot.key("dots"), at, plot.girth, State.POINT)
        plot.part.write(plot.key("letter", j), at, str(value), UP, state=State.TEXT, girth=Girth(7))
    return plot
