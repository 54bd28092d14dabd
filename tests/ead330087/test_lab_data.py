"""The campaigns in lab_data/, with their records, were made to give the published ETAs as they come typed in."""

from pathlib import Path

import pytest

from assess.eta.fire import value_at
from assess.eta.model import Eta
from assess.eta.reading import load_eta
from tests.builder import lab_result


@pytest.mark.parametrize(("name", "number"), [("synthetic-a", "ETA-10-0355"), ("synthetic-b", "ETA-23-0420")])
def test_a_campaign_gives_its_eta(name, number):
    """The synthetic heating tests scatter by 2 %."""
    assessed, published = Eta.model_validate(lab_result(name).eta), load_eta(Path(number))
    for table in ("bond", "seismic_cover"):
        assert sorted(map(repr, getattr(assessed, table))) == sorted(map(repr, getattr(published, table)))
    for own, printed in zip(assessed.fire, published.fire, strict=True):
        assert (own.model, own.theta_max) == (printed.model, printed.theta_max)
        for theta in (50, 100, 150, 240):
            assert value_at(own, theta) == pytest.approx(value_at(printed, theta), rel=0.02)
