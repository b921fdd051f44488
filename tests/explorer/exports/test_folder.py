import pytest

from explorer.cli import main
from explorer.exports.folder import write_folder
from explorer.exports.kinds import Kind
from explorer.exports.writing import Guard
from solver import InputError

PAGES = {"a.html": lambda: "<!doctype html>new a", "b.html": lambda: "<!doctype html>new b"}
OLD = {"b.html": lambda: "<!doctype html>old b"}


def test_its_own_pages_are_renewed_and_other_files_stay(tmp_path):
    write_folder(tmp_path, OLD | {"c.html": lambda: "<!doctype html>old c"})
    (tmp_path / "a.html").touch()
    (tmp_path / "notes.html").write_text("<!doctype html>notes")
    assert write_folder(tmp_path, PAGES) == ["c.html"]
    starts = {path.stem: path.read_text()[15:20] for path in tmp_path.iterdir()}
    assert starts == {"a": "new a", "b": "new b", "c": "old c", "notes": "notes"}


@pytest.mark.parametrize("change", [lambda _: "mine", lambda old: f"x{old}", lambda old: f"{old}x"])
def test_a_foreign_or_edited_page_stops_everything(tmp_path, change):
    write_folder(tmp_path, OLD)
    page = tmp_path / "b.html"
    page.write_text(mine := change(page.read_text()))
    with pytest.raises(InputError, match=r"b\.html' (has been changed since|holds something)"):
        write_folder(tmp_path, PAGES)
    assert (list(tmp_path.iterdir()), page.read_text()) == ([page], mine)


def test_files_that_are_there_to_be_edited_are_replaced_only_if_untouched(tmp_path):
    files, kind = {"chapters/one.md": lambda: "# One"}, Kind("course")
    for _ in range(2):
        write_folder(tmp_path / "course", files, kind=kind)
    chapter = tmp_path / "course/chapters/one.md"
    chapter.write_text("# One, edited")
    with pytest.raises(InputError, match="--force"):
        write_folder(tmp_path / "course", files, kind=kind)
    write_folder(tmp_path / "course", files, kind=kind, guard=Guard(force=True))
    assert chapter.read_text() == "# One"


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
