"""Where a handle can rest. Each function takes the moment that belongs to each place or vertex."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping

from explorer.drawing.folding_picture import FoldingPicture
from explorer.drawing.layout import PATH_Y
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.valleys import Valleys
from explorer.lessons.script import Handle, Stop
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import say
from solver.events import Candidate


def on_path(tree: PathPicture, moments: Mapping[int, Hashable]) -> list[Stop]:
    return [Stop(tree.xs[k], PATH_Y, moment, tree.name_at(k)) for k, moment in moments.items()]


def on_vertices(picture: FoldingPicture, moments: Mapping[int, Hashable]) -> list[Stop]:
    points = picture.diagram.points.tolist()
    return [Stop(points[u][0], points[u][1], to, picture.names[u]) for u, to in moments.items()]


def on_ring(exhibit: CycleExhibit, moments: Mapping[int, Hashable]) -> list[Stop]:
    vertices = exhibit.spine.vertices
    return on_vertices(exhibit.ring, {vertices[place]: to for place, to in moments.items()})


def on_ground(exhibit: CycleExhibit, moments: Mapping[int, Hashable], lap: int = 0) -> list[Stop]:
    skyline, name = exhibit.skyline, exhibit.ring.name_at
    return [Stop(skyline.x(k, lap), skyline.y(0), to, name(k)) for k, to in moments.items()]


def height_handle(exhibit: CycleExhibit, place: int, heights: Iterable[int]) -> Handle:
    """It moves the tip of a pole. The moments are named by the heights."""
    x, y = exhibit.skyline.x(place), exhibit.skyline.y
    stops = [Stop(x, y(h), h, say("scene-stop-height", height=str(h))) for h in heights]
    return Handle(say("scene-handle-height", pole=exhibit.ring.name_at(place)), stops, in_plot=True)


def length_handle(
    exhibit: TreeExhibit, plot: Valleys, shortcut: Candidate, moments: Mapping[int, Hashable]
) -> Handle:
    x, label = plot.xs[shortcut.j], say("scene-handle-length", shortcut=exhibit.title(shortcut))
    stops = [
        Stop(x, plot.y(k), to, say("scene-stop-length", length=str(k))) for k, to in moments.items()
    ]
    return Handle(label, stops, in_plot=True)
