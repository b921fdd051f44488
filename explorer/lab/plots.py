"""What the heat map and the survey's plots share: a themed figure, and its SVG."""

from __future__ import annotations

import io
import warnings

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from explorer.drawing.styles import PALETTE
from explorer.text import Catalogue, Text


class Plot:
    """To be used within `own_settings`."""

    def __init__(self, width: float, height: float, dark: bool, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.colours = {role: pair[dark] for role, pair in PALETTE.items()}
        self.figure = Figure((width, height), facecolor=self.colours["paper"], layout="constrained")

    def dress(self, axes: Axes, x_label: Text = "", y_label: Text = "") -> None:
        ink, words = self.colours["ink"], self.catalogue.text
        axes.set_facecolor(self.colours["paper"])
        axes.set_xlabel(words(x_label), color=ink, parse_math=False)
        axes.set_ylabel(words(y_label), color=ink, parse_math=False)
        axes.tick_params(which="both", color=self.colours["line"], labelcolor=ink, labelsize=9)
        for side, spine in axes.spines.items():
            spine.set(color=self.colours["line"], visible=side in ("left", "bottom"))

    def svg(self) -> str:
        """The browser sets the text, so the server needs no font for the visitor's script."""
        buffer = io.StringIO()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")
            self.figure.savefig(buffer, format="svg", dpi=140, metadata={"Date": None})
        return buffer.getvalue()
