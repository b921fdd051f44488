"""The first page of a course's folder: what to study, in order. It has no script."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape
from typing import NamedTuple

from explorer.coding.stages import STAGES
from explorer.exports.html import head
from explorer.instances.samples import SAMPLES
from explorer.lessons.lesson import Idea
from explorer.practice.exercises import EXERCISES
from explorer.practice.goals import GOALS
from explorer.text import ENGLISH
from explorer.tour.contents import THEOREMS, TOUR_SOURCE


class Unit(NamedTuple):
    title: str
    idea: str
    scenes: tuple[Idea, Idea]  # the first and the last
    samples: tuple[str, ...]
    drills: tuple[str, ...]
    stages: tuple[str, ...]


_UNITS = (
    Unit(
        "The diameter of a unicycle graph",
        "trees become poles, a stack removes those under a roof, and a sweep pairs the rest",
        (Idea.THE_PROBLEM, Idea.TWO_PARTNERS),
        ("first-unicycle", "chain-of-pops", "across-v1", "one-survivor", "inside-one-tree"),
        ("weigh", "stack", "survivors", "farthest"),
        tuple(STAGES)[:3],
    ),
    Unit(
        "The best shortcut for a tree",
        "one path stands for the tree, valleys prune each row, and a binary search does the rest",
        (Idea.CRITICAL_PAIRS, Idea.THE_COST),
        ("first-tree", "long-search", "off-the-path", "no-shortcut-helps", "european-capitals"),
        ("critical", "prune", "search"),
        tuple(STAGES)[3:],
    ),
)

_STYLE = """
html { color-scheme: light dark; }
body { max-width: 66em; margin: 1em auto 2em; padding: 0 1em; font: 16px/1.4 system-ui, sans-serif; }
h1 { margin: 0 0 0.2em; font-size: 1.6em; }
h2 { margin: 1em 0 0.4em; padding-bottom: 0.2em; border-bottom: 2px solid; font-size: 1.2em; }
p, li { margin: 0.3em 0; overflow-wrap: anywhere; }
ol, ul { margin: 0; padding-left: 1.4em; }
ol > li { margin-bottom: 0.7em; }
ul { padding: 0; list-style: none; }
ul li { margin: 0.1em 0; }
a { color: #0072b2; }
.units { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22em, 100%), 1fr)); gap: 0 3em; }
.level { display: inline-block; min-width: 1.7em; padding: 0.1em 0; text-align: center; }
@media (prefers-color-scheme: dark) { html { background: #0e1117; } a { color: #56b4e9; } }
"""


def front_page(own: Mapping[str, str], app: str, seeds: int) -> str:
    """`own` has the titles of the teacher's lessons, by the names of their pages."""
    units = "".join(_unit(number, unit) for number, unit in enumerate(_UNITS, 1))
    lessons = _list(_link(name, title) for name, title in own.items())
    goals = ", ".join(
        _link(f"{app}?build={name}", ENGLISH.text(g.title), in_app=True)
        for name, g in GOALS.items()
    )
    return f"""{head("DOAT Explorer", _STYLE)}
<body>
<main>
<h1>DOAT Explorer</h1>
<p>{escape(TOUR_SOURCE)}</p>
<p>{escape(THEOREMS)}</p>
<div class="units">{units}</div>
{f"<h2>Further lessons</h2>{lessons}" if own else ""}
<h2>What needs the app</h2>
<p>All of the above works without a network. The app, which the command <code>doat</code> starts,
adds your own graphs, editing, trying a shortcut, random instances, any row of a search in full, and
drills beyond the {seeds} of each level. So do the examples to build: {goals}.</p>
</main>
</body>
</html>
"""


def _link(address: str, text: str, *, in_app: bool = False) -> str:
    target = ' target="_blank" rel="noopener"' if in_app else ""
    return f'<a href="{escape(address)}"{target}>{escape(text)}</a>'


def _list(items: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>"


def _drill(name: str) -> str:
    title = ENGLISH.text(EXERCISES[name].title)
    levels = (
        f'<a class="level" href="drill-{name}-{k}.html" aria-label="{title}, level {k}">{k}</a>'
        for k in EXERCISES[name].levels
    )
    return f"{title}, level {''.join(levels)}"


def _unit(number: int, unit: Unit) -> str:
    first, last = unit.scenes
    tour = _link(f"tour.html#tour={first:d}", f"Scenes {first:d} to {last:d}")
    lessons = _list(
        _link(f"lesson-{stem}.html", ENGLISH.text(SAMPLES[stem].title)) for stem in unit.samples
    )
    stages = ", ".join(_link(f"code.html#code={name}", name) for name in unit.stages)
    return f"""<section><h2>Theorem {number}. {unit.title}</h2><ol>
<li><b>See why it works.</b> {tour} of the tour: {unit.idea}.</li>
<li><b>Step through it.</b> Start with the first, and ask Why? at any step.{lessons}</li>
<li><b>Be the algorithm.</b>{_list(map(_drill, unit.drills))}</li>
<li><b>Write the code:</b> {stages}.</li>
</ol></section>"""
