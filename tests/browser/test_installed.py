"""The doat command from another folder. CI sets DOAT_COMMAND to an installed one."""

import json
import os
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.live import ROOT, serving
from tests.words.saying import like


@pytest.fixture
def doat(monkeypatch):
    if command := os.environ.get("DOAT_COMMAND"):
        return [command]
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    return [sys.executable, "-m", "explorer.cli"]


def test_a_command_and_the_page_run_from_any_folder(doat, open_url, tmp_path):
    (tmp_path / "roads.csv").write_text("from,to,length\nA,B,3\nB,C,4\nC,A,5\nC,D,6\n")
    output = subprocess.check_output([*doat, "diameter", "roads.csv", "--json"], cwd=tmp_path)
    assert json.loads(output)["diameter"] == 11

    with serving([*doat, "explore", "roads.csv", "--port"], tmp_path) as (url, _):
        visitor = open_url(url)
        expect(visitor.answer).to_contain_text(like("instance-diameter", length="11"))
        visitor.is_at(0)
        visitor.page.goto(url + "?sample=european-capitals&step=2")
        visitor.is_at(2)
        visitor.page.goto(url + "?tour=3&lang=zh")  # chapters and catalogues are in the package
        expect(visitor.page.locator("[data-pages][lang=zh] .handle")).to_be_visible()
        visitor.page.goto(url + "?random=unicycle&n=400")  # solved in a worker process
        visitor.sees(like("page-no-lesson", vertices=400))
