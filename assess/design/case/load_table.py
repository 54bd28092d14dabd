"""The `load_table` block of a case: a file of load combinations, and how its columns are read."""

from typing import Any

from pydantic import model_validator

from assess.inputs.fields import Section, Text


class LoadTable(Section):
    file: Text

    @model_validator(mode="before")
    @classmethod
    def _from_a_name(cls, content: Any) -> Any:
        return {"file": content} if isinstance(content, str) else content
