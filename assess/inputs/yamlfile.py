"""Reads a YAML or JSON file into a pydantic model, with the line of each problem.

Scalars stay text until the model types them, so YAML cannot turn `no` into false, `010` into 8 or `1:30` into 90.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, RootModel, ValidationError
from pydantic_core import ErrorDetails

from assess.inputs import limits
from assess.inputs.problems import InputError, Problem, nearest, quoted, refusal
from assess.inputs.text import decode
from assess.inputs.yaml_cuts import Cut, Place, cuts_in

Model = TypeVar("Model", bound=BaseModel)

_SYNTAX_REMEDY = "Indent with spaces, write `key: value`, and put text with a colon, # or backslash in 'single quotes'"
_MOST_CUTS = 200


def parse_model(data: bytes, name: str, model: type[Model]) -> Model:
    text, _ = decode(data, name)
    if text.lstrip().startswith("{"):
        try:  # JSON parses far faster; where it has a fault, the YAML route finds the line
            return model.model_validate(json.loads(text, object_pairs_hook=_without_repeats))
        except (ValueError, RecursionError):
            text = text.replace("\t", " ")
    document = _Document(text, name, is_list=issubclass(model, RootModel))
    document.mend_cuts(model)
    try:
        result = model.model_validate(document.content)
    except ValidationError as error:
        problems = document.problems + [document.problem(detail, model) for detail in error.errors()]
        raise InputError(*sorted(dict.fromkeys(problems), key=lambda problem: problem.row or 0)) from None
    if document.problems:
        raise InputError(*document.problems)
    return result


def parse_content(data: bytes, name: str, model: type[BaseModel]) -> dict[str, Any]:
    """What the model would be given, valid or not. Every scalar is text."""
    document = _Document(decode(data, name)[0], name, is_list=False)
    document.mend_cuts(model)
    if document.problems:
        raise InputError(*document.problems)
    return dict(document.content or {})


def _faults(content: Any, model: type[BaseModel]) -> dict[tuple[Place, str], Any]:
    """The value behind each error."""
    try:
        model.model_validate(content)
    except ValidationError as error:
        return {(detail["loc"], detail["type"]): detail["input"] for detail in error.errors()}
    return {}


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = dict(pairs)
    if len(content) < len(pairs):
        raise ValueError("repeated key")
    return content


class _Document:
    def __init__(self, text: str, name: str, is_list: bool) -> None:
        self.name = name
        self.lines: dict[Place, int] = {}
        self.problems: list[Problem] = []
        self.values = 0
        self.cuts: list[Cut] = []
        self.text = text.replace("\xa0", " ")  # Word and web pages leave no-break spaces, which YAML takes for letters
        try:
            root = yaml.compose(self.text, Loader=yaml.SafeLoader)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            reason = getattr(error, "problem", None) or "it holds a control character"
            raise refusal(name, f"this is not valid YAML ({reason})", _SYNTAX_REMEDY, mark and mark.line + 1) from None
        except RecursionError:
            raise self._too_large() from None
        if is_list and not isinstance(root, yaml.SequenceNode | None):
            raise refusal(name, "the file is no list", "Start each entry on a new line with a dash and a blank")
        if not is_list and not isinstance(root, yaml.MappingNode):
            raise refusal(name, "the file holds no `key: value` lines", "Start from an example in the docs")
        self.content = self._convert(root, ()) if root else None

    def mend_cuts(self, model: type[BaseModel]) -> None:
        """Only free text can have been cut, and the model shows which that is by taking the whole."""
        if len(self.cuts) > _MOST_CUTS:
            raise refusal(self.name, "a # or a comma may cut many texts", "Put texts in quotes, and a blank after #")
        for cut in reversed(self.cuts):  # so that the places of the others hold
            mended = cut.mended(self.content)
            faults, before = _faults(mended, model), _faults(self.content, model)
            is_text = faults.keys() <= before.keys() and cut.whole not in faults.values()
            if is_text or (cut.is_sure and cut.leaves_keys):  # {a: 1,5} is best told as a number with a comma
                self.content = mended
            if is_text and not cut.is_sure:
                key = ".".join(step for step in cut.place if isinstance(step, str))
                self.problems.append(Problem(self.name, *cut.explanation(), cut.line, key))

    def _too_large(self) -> InputError:
        message = f"the file expands to more than {limits.YAML_VALUES} values or {limits.YAML_DEPTH} levels"
        return refusal(self.name, message, "Write it without nested aliases")

    def _convert(self, node: yaml.Node, place: Place) -> Any:
        self.values += 1
        if self.values > limits.YAML_VALUES or len(place) > limits.YAML_DEPTH:
            raise self._too_large()
        self.lines.setdefault(place, node.start_mark.line + 1)
        if node.tag.startswith("!"):
            message = f"YAML takes {quoted(node.tag)} for a command"
            self.problems.append(Problem(self.name, message, "Put the text in 'quotes'", node.start_mark.line + 1))
        if isinstance(node, yaml.CollectionNode):
            self.cuts += cuts_in(node, place, self.text)
        if isinstance(node, yaml.SequenceNode):
            return [self._convert(item, (*place, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, place)
        return None if node.tag.endswith(":null") else node.value.strip()

    def _mapping(self, node: yaml.MappingNode, place: Place) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        content: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key = key_node.value.strip() if isinstance(key_node, yaml.ScalarNode) else "?"
            line = key_node.start_mark.line + 1
            if key in content:
                self.problems.append(Problem(self.name, "the key stands twice", "Keep one of them", line, key))
            self.lines[(*place, key)] = line
            value = self._convert(value_node, (*place, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                content[key] = value
        return merged | content

    def problem(self, detail: ErrorDetails, model: type[BaseModel]) -> Problem:
        place: Place = ()
        is_missing = detail["type"] == "missing"
        for step in detail["loc"][
            : -1 if is_missing else None
        ]:  # pydantic adds steps of its own for the members of a union
            if (*place, step) in self.lines:
                place = (*place, step)
        path = (*place, detail["loc"][-1]) if is_missing else place
        key = ".".join(str(step) for step in path if isinstance(step, str))
        message, remedy = _explain(detail, model)
        return Problem(self.name, message, remedy, self.lines[place] if place else None, key)


def _explain(detail: ErrorDetails, model: type[BaseModel]) -> tuple[str, str]:
    kind, value = detail["type"], detail["input"]
    if kind == "missing" or (kind == "string_too_short" and not value):
        return "the key is missing or empty", "Give it a value"
    if kind == "extra_forbidden":
        keys = _keys_at(model, detail["loc"][:-1])
        match = nearest(str(detail["loc"][-1]), keys)
        return "the key is unknown", f"Did you mean `{match}`? If not, remove it" if match else f"Use {', '.join(keys)}"
    if kind == "value_error":
        message, _, remedy = detail["msg"].removeprefix("Value error, ").partition(" | ")
        return message, remedy or "Correct it"
    shown = "an empty value" if value is None else quoted(value)
    if kind in {"float_parsing", "int_parsing"} and re.fullmatch(r"-?\d+,\d+", str(value)):
        return f"{shown} has a comma", "Write numbers with a decimal point and without thousands marks"
    if kind == "tuple_type":
        return f"{shown} does not fit", "Write a list in brackets, such as [5, 10]"
    if kind in {"model_type", "dict_type"}:
        return f"{shown} does not fit", "Give `key: value` lines here"
    expectation = re.sub(r"^(Input|Tuple|List|String|Value) should", "It should", detail["msg"])
    return f"{shown} does not fit", re.sub(r", unable to .*| after validation", "", expectation)


def _keys_at(model: type[BaseModel], place: Place) -> list[str]:
    models = list(_models_in(model.model_fields["root"].annotation)) if issubclass(model, RootModel) else [model]
    for step in place:
        fields = [m.model_fields[step] for m in models if isinstance(step, str) and step in m.model_fields]
        models = [inner for field in fields for inner in _models_in(field.annotation)] or models
    return [key for m in models for key in m.model_fields]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
