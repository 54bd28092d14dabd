"""What the verification of the joint says of itself."""

import pytest

from tests.design.conftest import BEAM

SHEARED = BEAM | {"combinations": [{"name": "a", "V": 50}]}


@pytest.mark.parametrize(("is_anchored", "equation"), [(True, "(8.76)"), (False, "(8.77)")])
def test_the_2023_edition_names_its_equation(design, is_anchored, equation):
    result = design("tr069", **SHEARED, edition=2023, anchor_for_yield=is_anchored)
    assert result["shear across the joint"]["clause"].endswith(equation)


def test_the_notes_say_what_is_assumed(design):
    notes = " ".join(design("tr069", **SHEARED)["notes"])
    assert "from memory" in notes
    assert "counts as smooth" in notes
