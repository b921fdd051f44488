import os
from pathlib import Path

import pytest


def pytest_addoption(parser):
    parser.addoption("--renew", action="store_true", help="record the transcripts again")


@pytest.fixture(scope="session")
def corpus():
    folder = os.environ.get("DOAT_CORPUS")
    if not folder:
        pytest.skip("set DOAT_CORPUS to the folder of real files with known answers")
    return Path(folder)
