import re
import shutil
from pathlib import Path

from explorer.text import ENGLISH, Catalogue


def reworded(folder, entries):
    """English, with other words for some entries."""
    shutil.copytree(ENGLISH.folder, folder, dirs_exist_ok=True)
    for id, words in entries.items():
        path = Path(folder, f"{id.partition('-')[0]}.ftl")
        others = re.sub(rf"(?m)^{id} =", f"{id}-before =", path.read_text(encoding="utf-8"))
        path.write_text(f"{others}\n{id} = {words}\n", encoding="utf-8")
    return Catalogue("en", str(folder))
