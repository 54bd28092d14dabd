"""Text that YAML cuts short at a `#`, or in two at a comma, where the writer meant neither."""

import copy
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from assess.inputs.problems import in_yaml

Place = tuple[str | int, ...]
_COMMENT = re.compile(r"( +)#( *)(\S+)(.*?)(?: +#[ \n].*| *)$", re.MULTILINE)
_PROSE = "notes"  # the one list of sentences; all others hold names or numbers
_CONJUNCTIONS = frozenset("and or but then so if unless und oder dann wenn et ou puis si".split())
_NUMBER = re.compile(r"[-+]?[\d.]+")


class Cut(NamedTuple):
    """`pieces` are what YAML has made of `whole`. The first stands at `place`."""

    place: Place
    line: int
    pieces: tuple[str, ...]
    whole: str
    is_sure: bool  # else both readings are likely

    @property
    def leaves_keys(self) -> bool:
        return len(self.pieces) > 1 and isinstance(self.place[-1], str)

    def mended(self, content: Any) -> Any:
        content = parent = copy.deepcopy(content)
        *steps, last = (step for step in self.place if step != "<<")
        try:
            for step in steps:
                parent = parent[step]
            if (parent[last] or "") != self.pieces[0]:  # merged from elsewhere, and overridden here
                return content
        except (LookupError, TypeError):
            return content
        if isinstance(last, int):
            parent[last : last + len(self.pieces)] = [self.whole]
        else:
            parent[last] = self.whole
            for key in self.pieces[1:]:
                parent.pop(key, None)
        return content

    def explanation(self) -> tuple[str, str]:
        quoted = in_yaml(self.whole)
        if len(self.pieces) > 1:
            return "a comma cuts this in pieces", f"If it is one text, write {quoted}; if not, put each piece in quotes"
        return "the # begins a comment", f"If it belongs to the text, write {quoted}; if not, put the text in quotes"


def cuts_in(node: yaml.CollectionNode, place: Place, text: str) -> Iterator[Cut]:
    """Among the node's own items, in their order."""
    items: list[tuple[str | int, yaml.Node, bool]]
    if isinstance(node, yaml.SequenceNode):
        items = [(index, item, True) for index, item in enumerate(node.value)]
    else:  # in braces, what follows a comma and has no colon becomes a key with no value
        items = [
            (str(key.value).strip(), key if (is_bare := _is_bare(key, value, text)) else value, is_bare)
            for key, value in node.value
        ]
    done = 0
    for number, (step, item, _) in enumerate(items):
        if number < done or not _is_plain(item):
            continue
        run = [item]
        for _, following, may_join in items[number + 1 : number + 50] if node.flow_style else ():
            if not (
                may_join and _is_plain(following) and _goes_on(run[-1], following, node, text, place[-1:] == (_PROSE,))
            ):
                break
            run.append(following)
        done = number + len(run)
        if cut := _at_comma(run, (*place, step), text) if run[1:] else _at_hash(item, (*place, step), node, text):
            yield cut


def _is_plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


def _is_bare(key: yaml.Node, value: yaml.Node, text: str) -> bool:
    return value.value == "" and ":" not in text[key.end_mark.index : value.end_mark.index]


def _is_decimal_comma(before: yaml.Node, after: yaml.Node, text: str) -> bool:
    return bool(re.fullmatch(r"\d,\d", text[before.end_mark.index - 1 : after.start_mark.index + 1]))


def _goes_on(before: yaml.Node, after: yaml.Node, parent: yaml.Node, text: str, is_prose: bool) -> bool:
    if isinstance(parent, yaml.MappingNode) or _is_decimal_comma(before, after, text):
        return True
    goes_on = not after.value[0].isupper() and (before.value[0].isupper() or after.value.split()[0] in _CONJUNCTIONS)
    return is_prose and goes_on


def _at_comma(run: Sequence[yaml.Node], place: Place, text: str) -> Cut | None:
    pieces = tuple(node.value for node in run)
    if isinstance(place[-1], int) and all(map(_NUMBER.fullmatch, pieces)):  # [8,10,12]
        return None
    whole = " ".join(text[run[0].start_mark.index : run[-1].end_mark.index].split())
    is_sure = all(_is_decimal_comma(before, after, text) for before, after in pairwise(run))
    return Cut(place, run[0].start_mark.line + 1, pieces, whole, is_sure)


def _at_hash(node: yaml.Node, place: Place, parent: yaml.CollectionNode, text: str) -> Cut | None:
    """A comment has a blank after its #, or stands apart. A number sign has a digit after it."""
    if not (comment := _COMMENT.match(text, node.end_mark.index)):
        return None
    before, after, word, rest = comment.groups()
    if after:
        may_be_text = len(before) == 1 and (word.isdigit() or (word[0].isdigit() and not rest))
    else:
        may_be_text = word.strip("#") != "" and (len(before) == 1 or (any(map(str.isdigit, word)) and not rest))
    if not may_be_text:
        return None
    whole = f"{node.value}{before}#{after}{word}{rest}".strip()
    is_sure = not after and word[0].isdigit() and not parent.flow_style and (len(before) == 1 or not node.value)
    return Cut(place, node.end_mark.line + 1, (node.value,), whole, is_sure)
