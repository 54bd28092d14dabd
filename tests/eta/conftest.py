import re

import pytest

from assess.eta.reading import load_eta
from tests.builder import ROOT


@pytest.fixture
def manual():
    """The synthetic ETA that the blocks of the manual's page make."""
    page = (ROOT / "docs" / "typing-an-eta.md").read_text(encoding="utf-8")
    return "".join(re.findall(r"```yaml\n(.*?)```", page, re.DOTALL))


@pytest.fixture
def typed(tmp_path):
    def load(text):
        (tmp_path / "eta.yaml").write_text(text, encoding="utf-8")
        return load_eta(tmp_path / "eta.yaml")

    return load
