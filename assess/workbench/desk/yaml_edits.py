"""Changes what differs in a YAML file, and leaves its other lines and all its comments."""

import io
import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from difflib import SequenceMatcher
from typing import Any

import yaml
from pydantic import BaseModel
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.constructor import RoundTripConstructor
from ruamel.yaml.error import YAMLError
from ruamel.yaml.representer import RoundTripRepresenter
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from assess.inputs.problems import InputError, refusal
from assess.inputs.text import decode
from assess.inputs.yamlfile import parse_model

Content = dict[str, Any]  # as `parse_content` gives it: every scalar is text
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,12})(\.\d{0,3}[1-9])?", re.ASCII)
_PLAIN = re.compile(r"[^\W\d_][\w./() -]*(?<! )|\d[\w ./-]*[^\W\d_]")
_NO_TEXT = {"null", "yes", "no", "on", "off", "true", "false", "y", "n"}


class _AsTyped(str):
    """What YAML takes for a number, a date or a truth value, and would write back in another way."""

    tag: str


class _Constructor(RoundTripConstructor):
    def as_typed(self, node: Any) -> _AsTyped:
        text = _AsTyped(node.value)
        text.tag = str(node.tag)
        return text


class _Representer(RoundTripRepresenter):
    def as_typed(self, text: _AsTyped) -> Any:
        return self.represent_scalar(text.tag, str(text))


_Representer.add_representer(_AsTyped, _Representer.as_typed)
for _kind in ("int", "float", "bool", "timestamp"):
    _Constructor.add_constructor(f"tag:yaml.org,2002:{_kind}", _Constructor.as_typed)


def fresh(content: Content) -> bytes:
    return _dumped(_node(content, depth=0), "").encode()


def edited(data: bytes, name: str, model: type[BaseModel], before: Content, after: Content) -> bytes:
    """`before` is the content of `data`. Raises InputError unless the result reads as `after` does."""
    wanted = validated(after, name, model)
    if before == after:
        return data
    text = re.sub(r"(?<=[:,-])\xa0|(?m:^[ \xa0]+)", lambda blanks: " " * len(blanks[0]), decode(data, name)[0])
    with suppress(YAMLError, yaml.YAMLError, InputError):
        head = start[0] if (start := re.match(r"(?: *(?:#.*)?\n)*--- *(?:#.*)?\n", text)) else ""
        new = head + _dumped(_merged(_round_trip(text).load(text[len(head) :]), before, after, depth=0), text)
        new += "".join(f"{comment}\n" for comment in (_comments(text) - _comments(new)).elements())
        result = like(data, new)
        if parse_model(result, name, model) == wanted:
            return result
    message = "the change cannot be made without changing something else, as where & and * share a value"
    raise refusal(name, message, "Make it in a text editor")


def validated(content: Content, name: str, model: type[BaseModel]) -> Any:
    """Its problems name keys and no rows, as the user sees a form."""
    try:
        return parse_model(fresh(content), name, model)
    except InputError as error:
        raise without_rows(error) from None


def without_rows(error: InputError) -> InputError:
    return InputError(*(replace(problem, row=None) for problem in error.problems))


def like(data: bytes, text: str) -> bytes:
    """In UTF-8, with the line ends and the byte order mark of `data`."""
    text = text.replace("\n", "\r\n") if b"\r\n" in data.replace(b"\0", b"") else text
    return text.encode("utf-8-sig" if data.startswith(b"\xef\xbb\xbf") else "utf-8")


def _round_trip(text: str) -> YAML:
    """With the indentation of `text`."""
    mapping = re.search(r"^\w+: *(?:#.*)?\n(?: *(?:#.*)?\n)*( +)\w", text, re.MULTILINE)
    dash = re.search(r"^\w+: *(?:#.*)?\n(?: *(?:#.*)?\n)*( *)- ", text, re.MULTILINE)
    offset = len(dash[1]) if dash else 2
    engine = YAML()
    engine.Constructor, engine.Representer = _Constructor, _Representer
    engine.preserve_quotes, engine.width = True, 10_000
    engine.indent(mapping=len(mapping[1]) if mapping else 2, sequence=offset + 2, offset=offset)
    return engine


def _dumped(tree: Any, old_text: str) -> str:
    stream = io.StringIO()
    _round_trip(old_text).dump(tree, stream)
    return stream.getvalue()


def _merged(node: Any, before: Any, after: Any, depth: int) -> Any:
    if before == after:
        return node
    if all(isinstance(each, dict) for each in (node, before, after)):
        keys = {str(key): key for key in node}
        for key in before.keys() - after.keys():
            node.pop(keys.get(key), None)
        for key, value in after.items():
            if key in keys and before.get(key) != value:
                node[keys[key]] = _merged(node[keys[key]], before.get(key), value, depth + 1)
            elif key not in keys and before.get(key) != value:
                # The comments after a block belong to its last key, and a key behind them would seem to be of another.
                node.insert(0 if depth else len(node), _scalar(key), _node(value, depth + 1))
        return node
    if all(isinstance(each, list) for each in (node, before, after)) and len(node) == len(before) > 0:
        _merge_items(node, before, after, depth + 1)
        return node
    return _node(after, depth)


def _merge_items(node: Any, before: list[Any], after: list[Any], depth: int) -> None:
    matcher = SequenceMatcher(None, list(map(repr, before)), list(map(repr, after)), autojunk=False)
    for _, start, end, new_start, new_end in reversed(matcher.get_opcodes()):
        shared = min(end - start, new_end - new_start)
        for index in reversed(range(start + shared, end)):
            del node[index]
        for item in reversed(after[new_start + shared : new_end]):
            node.insert(start + shared, _node(item, depth))
        for step in range(shared):
            if (old := before[start + step]) != (new := after[new_start + step]):
                node[start + step] = _merged(node[start + step], old, new, depth)


def _node(value: Any, depth: int) -> Any:
    """Lists of scalars and the rows of a list stand on one line."""
    if isinstance(value, list):
        items = CommentedSeq(_node(item, depth + 1) for item in value)
        for item in items:
            if isinstance(item, CommentedMap):
                item.fa.set_flow_style()
        if not any(isinstance(item, dict) for item in value):
            items.fa.set_flow_style()
        return items
    if isinstance(value, dict):
        block = CommentedMap((_scalar(key), _node(item, depth + 1)) for key, item in value.items())
        if depth and all(_NUMBER.fullmatch(key) for key in value):
            block.fa.set_flow_style()
        return block
    return _scalar(value)


def _scalar(text: str | None) -> Any:
    if text is None or text in {"true", "false"}:
        return None if text is None else text == "true"
    if _NUMBER.fullmatch(text):
        return float(text) if "." in text else int(text)
    return text if _PLAIN.fullmatch(text) and text.lower() not in _NO_TEXT else DoubleQuotedScalarString(text)


def _comments(text: str) -> Counter[str]:
    """Whatever follows a # outside the scalars."""
    letters = list(text)
    for token in yaml.scan(text, Loader=yaml.SafeLoader):
        if isinstance(token, yaml.ScalarToken):
            start, end = token.start_mark.index, token.end_mark.index
            start = text.index("\n", start) if token.style in {"|", ">"} else start
            letters[start:end] = (letter if letter == "\n" else " " for letter in text[start:end])
    return Counter(comment.rstrip() for comment in re.findall(r"#.*", "".join(letters)))
