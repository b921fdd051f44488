from pathlib import Path

import pytest

from explorer.cli import main


@pytest.fixture
def doat(tmp_path, monkeypatch, capsys):
    """Runs a command line in a folder with a few files. Gives the exit code and both outputs."""
    monkeypatch.chdir(tmp_path)
    Path("tree.csv").write_text("from,to,length,cost\nA,B,3,1\nB,C,4,1\nC,D,5,7\n")
    Path("mesh.txt").write_text("A B 1\nB C 2\nC A 3\nC D 4\nD A 5\nX Y 1\n")
    Path("lengths.csv").write_text("from,to,length\nB,D,1\n")

    def run(line, *more):
        return main([*line.split(), *map(str, more)]), *capsys.readouterr()

    return run
