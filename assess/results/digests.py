"""The hashes of the input as one list, and the one digest that stands for it."""

from collections.abc import Mapping
from hashlib import sha256

INPUTS_FILE = "inputs.sha256"


def input_list(inputs: Mapping[str, str]) -> bytes:
    """As `sha256sum` writes and checks it, in the order of the paths."""
    return "".join(f"{digest}  {path}\n" for path, digest in sorted(inputs.items())).encode()


def input_digest(inputs: Mapping[str, str]) -> str:
    return sha256(input_list(inputs)).hexdigest()
