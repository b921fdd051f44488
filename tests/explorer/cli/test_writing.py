"""No command destroys a file: not by failing, and not by being given the wrong name."""

import io
import json
import os
import zipfile
from contextlib import contextmanager
from pathlib import Path

import pypdf
import pytest
from matplotlib.figure import Figure
from PIL import Image

from explorer.cli import files
from explorer.exports import kinds
from explorer.exports.writing import Output, write_files
from solver import InputError

resource = pytest.importorskip("resource")

COMMANDS = [
    "random tree -o out.json",
    "export tree.csv -o out.html",
    "export tree.csv -o out.png --bare",
    "export tree.csv -o out.gif --chapter 1",
    "tour -o out.html",
    "site -o out",
    "worksheet -o out.pdf --key out.csv",
    "quiz -o out.zip --variants 1",
    "homework -o out.pdf --key out.csv",
    "grade tree.csv -o out.csv",
    "starter -o out.py",
    "autograder -o out.zip",
]


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@contextmanager
def files_limited_to(size):
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def interrupt(*_):
    raise KeyboardInterrupt


@pytest.mark.parametrize("line", COMMANDS)
def test_a_command_replaces_only_its_own_files_and_only_when_done(doat, monkeypatch, line):
    """It runs once, as some are slow. What it handed to `write_files` is then written again."""
    calls, write_folder = [], files.write_folder

    def recorded(outputs, guard):
        calls.append((outputs, guard))
        write_files(outputs, guard)

    def one_small_page(folder, pages, *more):
        return write_folder(folder, {"index.html": lambda: f"<!doctype html>{[*pages]}"}, *more)

    for module in "explorer.cli.files", "explorer.exports.folder":
        monkeypatch.setattr(f"{module}.write_files", recorded)
    monkeypatch.setattr(files, "write_folder", one_small_page)
    inputs = everything()
    assert doat(line)[0] == 0
    ((outputs, guard),) = calls
    before = everything()
    written = {path for path in before.keys() - inputs.keys() if path.is_file()}
    assert written == {Path(output.path) for output in outputs}

    write_files(outputs, guard)
    changed = [output._replace(data=output.data + b"more") for output in outputs]
    forced = guard._replace(force=True)
    with pytest.raises(InputError, match="File too large"), files_limited_to(60):
        write_files(changed, forced)
    with pytest.raises(KeyboardInterrupt), monkeypatch.context() as patch:
        patch.setattr(os, "fsync", interrupt)
        write_files(changed, forced)
    assert everything() == before
    write_files(changed, forced)
    assert all(path.read_bytes() != before[path] for path in written)

    Path(outputs[-1].path).write_text("name,answer\nAnn,7\n")
    before = everything()
    with pytest.raises(InputError, match="add --force"):
        write_files(outputs, guard)
    assert everything() == before


@pytest.mark.parametrize("line", ["random tree -o answer.py", "starter -o answer.py"])
def test_force_replaces_a_file_but_an_interrupt_does_not(doat, monkeypatch, line):
    (file := Path("answer.py")).write_text("mine")
    assert doat(line)[0] == 2
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", interrupt)
        assert doat(line, "--force")[0] == 130
    assert file.read_text() == "mine"
    assert doat(line, "--force")[0] == doat(line)[0] == 0 and file.read_text() != "mine"


@pytest.mark.parametrize("ending", ["png", "svg", "pdf"])
def test_a_plot_of_ones_own_is_kept(doat, ending):
    figure = Figure()
    figure.add_subplot()
    figure.savefig(f"plot.{ending}")
    assert "may be work of yours" in doat(f"export tree.csv -o plot.{ending}")[2]


def test_a_class_s_answers_by_variant_are_no_key(doat):
    Path("answers.csv").write_text("variant,diameter\r\n1,26\r\n", encoding="utf-8-sig")
    assert doat("worksheet -o sheets.pdf --key answers.csv")[0] == 2
    assert not Path("sheets.pdf").exists()


def test_an_input_is_kept_under_any_name(doat):
    Path("g.html").write_text("A B 1\n")
    Path("link.html").symlink_to("g.html")
    for line in "export g.html -o link.html", "export tree.csv --lengths g.html -o ./g.html":
        assert "is an input of this command" in doat(line)[2]
    assert doat("grade tree.csv -o marks.csv")[0] == 0
    assert "is an input of this command" in doat("grade marks.csv -o marks.csv")[2]


def pdf():
    Figure().savefig(buffer := io.BytesIO(), format="pdf")
    return buffer.getvalue()


def archive():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as file:
        file.writestr("a.txt", "A")
    return buffer.getvalue()


def picture(format):
    Image.new("P", (3, 2)).save(buffer := io.BytesIO(), format, loop=0)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "reads"),
    [
        (lambda: picture("png"), lambda file: Image.open(file).verify() is None),
        (lambda: picture("gif"), lambda file: Image.open(file).n_frames == 1),
        (lambda: b'{"nodes":[1]}\n', lambda file: json.load(file)["nodes"] == [1]),
        (pdf, lambda file: len(pypdf.PdfReader(file, strict=True).pages) == 1),
        (archive, lambda file: zipfile.ZipFile(file).read("a.txt") == b"A"),
    ],
)
def test_a_sealed_file_still_opens_and_tells_of_any_change(make, reads):
    kind = kinds.Kind("new")
    sealed = kind.sealed(make())
    assert reads(io.BytesIO(sealed)) and kind.objection(sealed) is None
    assert "by doat new, not by doat quiz" in kinds.QUIZ.objection(sealed)
    for changed in sealed + b"note", sealed[:20] + b"?" + sealed[21:]:
        assert "has been changed" in kind.objection(changed)


@pytest.mark.parametrize(
    ("line", "other", "edit"),
    [
        ("random tree -o out.json", "--seed 2", lambda old: old.replace(b'ht":', b'ht":1', 1)),
        ("export tree.csv --bare -o out.png", "--step 2", lambda old: old[:99] + old[100:]),
        ("export tree.csv --bare -o out.svg", "--step 2", lambda old: old + b"<!-- mine -->"),
        ("homework -o s.pdf --key out.csv", "--seed 2", lambda old: old[:-2] + b" (ask)\r\n"),
        ("starter -o out.py", "", lambda old: old[: old.rindex(b"def ")]),
        ("course -o .", "", lambda old: old[: old.rindex(b"## ")]),
    ],
)
def test_a_command_runs_again_until_its_file_is_edited(doat, line, other, edit):
    assert doat(line)[0] == doat(f"{line} {other}")[0] == 0
    file = min([*Path().glob("out.*"), *Path().glob("chapters/*")])
    file.write_bytes(edit(file.read_bytes()))
    before = everything()
    assert "add --force" in doat(f"{line} {other}")[2]
    assert everything() == before


def test_where_all_inodes_are_0_files_are_told_apart_by_their_paths(doat, monkeypatch):
    def stat(path, real=Path.stat, **options):
        mode, _, *rest = real(path, **options)
        return os.stat_result([mode, 0, *rest])

    monkeypatch.setattr(Path, "stat", stat)
    assert doat("export tree.csv -o out.html")[0] == doat("export tree.csv -o out.html")[0] == 0
    Path("g.html").write_text("A B 1\n")
    assert "is an input of this command" in doat("export g.html -o ./g.html")[2]


def test_words_that_make_no_quiz(doat):
    assert doat("course -o mine")[0] == 0
    Path("mine/words.ftl").write_text('bank-title = { "" }')
    assert "do not make a quiz" in doat("quiz -o quiz.zip --variants 1 --course mine")[2]


def test_a_quiz_without_room_for_its_pictures(doat):
    with files_limited_to(1000):
        status, _, errors = doat("quiz -o quiz.zip --variants 1")
    assert status == 2 and "temporary files" in errors


@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_links_and_rights_stay(doat, link):
    file = Path("file.json")
    assert doat("random tree -n 3 -o file.json")[0] == 0
    file.chmod(0o640)
    link(Path("link.json"), file)
    before = everything()
    with files_limited_to(1000):
        assert doat("random tree -n 90 -o link.json")[0] == 2
    assert everything() == before
    for n in 90, 2:
        assert doat(f"random tree -n {n} -o link.json")[0] == 0
        assert file.read_text() == doat(f"random tree -n {n}")[1]
    assert file.samefile("link.json") and file.stat().st_mode & 0o777 == 0o640


def test_pipes_and_open_files_are_written_to(doat):
    expected = doat("random tree -n 3")[1].encode()
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    assert doat("random tree -n 3 -o pipe")[0] == 0
    assert os.read(reader, 9999) == expected
    os.close(reader)
    with Path("tree.csv").open("ab") as log:  # as with -o /dev/stdout >> tree.csv
        Path("stdout").symlink_to(f"/dev/fd/{log.fileno()}")
        assert doat("random tree -n 3 -o stdout")[0] == 0
    assert Path("tree.csv").read_bytes().endswith(b"C,D,5,7\n" + expected)


def test_files_that_belong_together_are_replaced_together(doat, monkeypatch):
    outputs = [Output(name, kinds.KEY, b"new") for name in ("a", "b")]
    with pytest.raises(InputError):
        write_files([*outputs, Output("absent/c", kinds.KEY, b"new")])
    assert not Path("a").exists()
    replace = Path.replace
    monkeypatch.setattr(Path, "replace", lambda *paths: replace(*paths).name == "a" and interrupt())
    with pytest.raises(KeyboardInterrupt):
        write_files(outputs)
    assert Path("a").read_text() == Path("b").read_text() == "new"


def test_a_folder_that_cannot_be_filled_is_not_left_behind(doat):
    with files_limited_to(2), pytest.raises(InputError):
        files.write_folder(Path("a/b"), {"c/d.md": lambda: "text"})
    assert not Path("a").exists()
