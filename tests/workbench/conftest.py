import pytest

from tests.workbench.bench import desk_on, lay_out, recorded


@pytest.fixture
def folder(tmp_path):
    return lay_out(tmp_path / "campaign", recorded().files())


@pytest.fixture
def desk(folder):
    return desk_on(folder)
