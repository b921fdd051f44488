"""What the heat map and the survey's plots share: a themed figure, and its PNG."""

from __future__ import annotations

import io

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from explorer.drawing.styles import PALETTE


class Plot:
    """To be used within `own_settings`."""

    def __init__(self, width: float, height: float, dark: bool) -> None:
        self.colours = {role: pair[dark] for role, pair in PALETTE.items()}
        self.figure = Figure((width, height), facecolor=self.colours["paper"], layout="constrained")

    def dress(self, axes: Axes, x_label: str = "", y_label: str = "", title: str = "") -> None:
        ink = self.colours["ink"]
        axes.set_facecolor(self.colours["paper"])
        axes.set_xlabel(x_label, color=ink)
        axes.set_ylabel(y_label, color=ink)
        axes.set_title(title, color=ink, fontsize=11)
        axes.tick_params(which="both", color=self.colours["line"], labelcolor=ink, labelsize=9)
        for side, spine in axes.spines.items():
            spine.set(color=self.colours["line"], visible=side in ("left", "bottom"))

    def png(self) -> bytes:
        buffer = io.BytesIO()
        self.figure.savefig(buffer, format="png", dpi=140)
        return buffer.getvalue()
