import pytest

from explorer.cli import main
from explorer.exports.folder import write_folder
from solver import InputError

PAGES = {"a.html": lambda: "new a", "b.html": lambda: "new b"}


def test_its_own_pages_are_renewed_and_other_files_stay(tmp_path):
    write_folder(tmp_path, {"b.html": lambda: "old b"})
    (tmp_path / "notes.txt").write_text("mine")
    write_folder(tmp_path, PAGES)
    starts = {path.name: path.read_text()[:5] for path in tmp_path.iterdir()}
    assert starts == {"a.html": "new a", "b.html": "new b", "notes.txt": "mine"}


@pytest.mark.parametrize("change", [lambda _: "mine", lambda old: f"x{old}", lambda old: f"{old}x"])
def test_a_foreign_or_edited_page_stops_everything(tmp_path, change):
    write_folder(tmp_path, {"b.html": lambda: "old b"})
    page = tmp_path / "b.html"
    page.write_text(mine := change(page.read_text()))
    with pytest.raises(InputError, match=r"b\.html' was not written by doat site"):
        write_folder(tmp_path, PAGES)
    assert (list(tmp_path.iterdir()), page.read_text()) == ([page], mine)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("".join(f"{k} {k + 1}\n" for k in range(400)), "own.txt: Lessons cover up to 300"),
        ("a b 1\nb c -1\n", "own.txt: The length of the edge 'b' – 'c' on line 2"),
        ("a b\nc d\n", "own.txt: "),
    ],
    ids=["large", "negative", "pieces"],
)
def test_a_graph_without_a_lesson_is_named_and_nothing_is_written(tmp_path, capsys, text, message):
    (tmp_path / "own.txt").write_text(text)
    assert main(["site", "-o", str(tmp_path / "course"), str(tmp_path / "own.txt")]) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "course").exists()
