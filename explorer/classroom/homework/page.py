"""Each student's own homework, as one page that asks nothing of the network."""

from __future__ import annotations

import base64
import gzip
from html import escape

from explorer.classroom.homework.payload import homework_payload
from explorer.classroom.homework.stock import check_seed
from explorer.exports.html import head, without_scripts
from explorer.player import assets
from explorer.player.payload import as_json
from explorer.text import ENGLISH, Catalogue
from solver.events import Progress

_SCRIPT = "classroom/homework/start.js"


def homework_page(
    catalogue: Catalogue = ENGLISH,
    seed: int = 1,
    progress: Progress = None,
    *,
    in_course: bool = False,
) -> str:
    """`in_course` adds a link to the index.html beside it."""
    check_seed(seed)
    stock = as_json(homework_payload(seed, catalogue, progress), catalogue)
    packed = base64.b64encode(gzip.compress(stock.encode(), mtime=0)).decode()
    title = escape(catalogue.say("homework-title"))
    back = f'<a href="index.html">{escape(catalogue.say("homework-to-course"))}</a>'
    style = assets.stylesheet("classroom/homework/homework.css")
    return f"""{head(title, style, catalogue.language)}
<body>
<main>
<header><h1>{title}</h1>{back if in_course else ""}</header>
{without_scripts(catalogue)}
{assets.markup("classroom/homework/homework.html", catalogue)}
</main>
<script type="text/plain" id="stock">{packed}</script>
<script type="module">{assets.javascript(_SCRIPT, catalogue)}</script>
</body>
</html>
"""
