"""A user's matplotlibrc and our pictures leave each other alone."""

import os
import subprocess
import sys

from tests.live import ROOT

PROGRAM = """
import hashlib, matplotlib
before = matplotlib.rcParams.copy()
from explorer.lab.heat_map import heat_map
from explorer.lab.survey_plot import PlotChoice, survey_plot
from explorer.exports.formats import ExportRequest
from explorer.exports.formats import export_instance
from explorer.instances.source import Source
from explorer.lab.trial import measure_pairs
from explorer.text import ENGLISH
from solver.generators import Recipe
tree, ring = Source("first-tree").load(), Source(Recipe("unicycle", 400)).load()
formats = "html", "png", "svg", "pdf", "gif"
made = [export_instance(tree, ExportRequest(format, 23, 0)).data for format in formats]
made += [export_instance(ring, ExportRequest("png")).data]
made += [heat_map(measure_pairs(tree), None, False, ENGLISH).encode()]
points = [{"n": n, "survivors": n // 2} for n in range(4, 9)]
made += [survey_plot(points, [], "tree", PlotChoice(guide="log", log="xy"), ENGLISH).encode()]
for data in made:
    print(hashlib.sha256(data).hexdigest())
assert matplotlib.rcParams.copy() == before
"""
ODD_SETTINGS = """
backend: agg
savefig.bbox: tight
savefig.transparent: True
text.usetex: True
text.hinting: no_hinting
font.family: serif
font.style: italic
font.size: 30
figure.dpi: 300
figure.constrained_layout.use: True
path.simplify_threshold: 1
path.sketch: 3, 50, 2
pdf.fonttype: 42
svg.fonttype: path
image.origin: lower
axes.grid: True
"""


def test_every_picture_is_the_same_under_odd_settings(tmp_path):
    def digests(settings):
        (tmp_path / "matplotlibrc").write_text(settings, encoding="utf-8")
        variables = os.environ | {"MATPLOTLIBRC": str(tmp_path), "SOURCE_DATE_EPOCH": "0"}
        return subprocess.check_output([sys.executable, "-c", PROGRAM], cwd=ROOT, env=variables)

    assert digests(ODD_SETTINGS).split() == digests("backend: agg").split()
