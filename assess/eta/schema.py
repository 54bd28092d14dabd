"""The JSON Schema of `eta.json`."""

import json
from functools import cache

from assess.eta.model import Eta


@cache
def eta_schema() -> bytes:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"} | Eta.model_json_schema()
    return (json.dumps(schema, ensure_ascii=False, indent=1) + "\n").encode()
