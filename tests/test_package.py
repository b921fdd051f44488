"""A wheel holds all that the checkout does."""

import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]
DATA = SETTINGS["package-data"]


def test_each_module_and_each_data_file_is_listed():
    listed = set()
    for package in SETTINGS["packages"]:
        folder = ROOT / package.replace(".", "/")
        for pattern in ["*.py", *DATA["*"], *DATA.get(package, [])]:
            listed.update(folder.glob(pattern))
    paths = [path for top in ("explorer", "solver") for path in (ROOT / top).rglob("*")]
    files = {path for path in paths if path.is_file() and "__pycache__" not in path.parts}
    assert files - listed == set()
