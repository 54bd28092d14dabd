"""A campaign that applies for seismic action."""

import pytest


@pytest.fixture
def seismic(campaign):
    return campaign.remake(seismic={"diameters": [10, 12, 16, 20]})
