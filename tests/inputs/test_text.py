import pytest

import assess
from assess.inputs.text import decode


def test_shift_jis_is_not_taken_for_a_western_code_page():
    with pytest.raises(assess.InputError, match="Save the file as UTF-8"):
        decode("name: カアザ".encode("cp932"), "product.yaml")
