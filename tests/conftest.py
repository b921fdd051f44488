import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def corpus():
    folder = os.environ.get("DOAT_CORPUS")
    if not folder:
        pytest.skip("set DOAT_CORPUS to the folder of real files with known answers")
    return Path(folder)
