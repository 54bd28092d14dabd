"""Finds the numbers in the source, and imports the product with a switch on each."""

import ast
import builtins
import sys
from collections import Counter
from functools import cache
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SCOPE = ("assess/concrete.py", "assess/curves/", "assess/eta/", "assess/ead330087/", "assess/design/")
SCOPE += tuple(f"assess/campaign/product/{name}.py" for name in ("tension_anchors", "temperatures", "report_details"))


class Literal(NamedTuple):
    """`key` outlasts edits elsewhere in the file. `owner` is the function, class or constant that holds the number."""

    key: str
    module: str
    owner: str
    line: int
    value: float
    is_read_on_import: bool


LITERALS: dict[str, Literal] = {}
USES: dict[str, set[str]] = {}  # by module and owner: the names that it mentions
COUNTS: set[str] = set()  # the keys of numbers that are compared with a length
changed: dict[str, float] = {}
reached: set[str] = set()  # keys of numbers, and functions by module and owner


def _switch(key: str, value: Any) -> Any:
    reached.add(key)
    return changed.get(key, value)


class _Switches(ast.NodeTransformer):
    def __init__(self, module: str, has_numbers: bool) -> None:
        self.module, self.has_numbers = module, has_numbers
        self.owner, self.is_in_function = "", False
        self.seen: Counter[str] = Counter()

    def visit_Module(self, node: ast.Module) -> ast.Module:
        for statement in node.body:
            targets = getattr(statement, "targets", [getattr(statement, "target", None)])
            names = [name.id for each in targets if each for name in ast.walk(each) if isinstance(name, ast.Name)]
            self.owner = getattr(statement, "name", ",".join(names))
            mentioned = {getattr(each, "id", getattr(each, "attr", "")) for each in ast.walk(statement)}
            USES.setdefault(f"{self.module}:{self.owner}", set()).update(mentioned)
            self.visit(statement)
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.FunctionDef:
        node.args = self.visit(node.args)
        outside, self.is_in_function = self.is_in_function, True
        node.body = [self.visit(statement) for statement in node.body]
        self.is_in_function = outside
        mark = ast.Expr(self._call(f"{self.module}:{self.owner}", ast.Constant(None)))
        node.body.insert(ast.get_docstring(node) is not None, ast.copy_location(mark, node))
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        """A bare index is no figure, and changing it would only swell the share."""
        parts = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if all(_is_index(part) for part in parts):
            node.value = self.visit(node.value)
            return node
        return self.generic_visit(node)

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        return self._beside(node, [node.left, *node.comparators])

    def visit_Call(self, node: ast.Call) -> ast.AST:
        return self._beside(node, node.args if getattr(node.func, "id", "") in {"min", "max"} else [])

    def _beside(self, node: ast.AST, sides: list[ast.expr]) -> ast.AST:
        is_count = any(ast.unparse(side).startswith("len(") for side in sides)
        before = set(LITERALS)
        self.generic_visit(node)
        COUNTS.update(set(LITERALS) - before if is_count else ())
        return node

    def visit_MatchValue(self, node: ast.MatchValue) -> ast.AST:
        return node

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if not self.has_numbers or type(node.value) not in (int, float) or not node.value:
            return node
        name = f"{self.module.removeprefix('assess.')}:{self.owner}:{node.value}"
        self.seen[name] += 1
        key = name + f"#{self.seen[name]}" * (self.seen[name] > 1)
        LITERALS[key] = Literal(key, self.module, self.owner, node.lineno, node.value, not self.is_in_function)
        return ast.copy_location(self._call(key, node), node)

    def _call(self, key: str, node: ast.Constant) -> ast.Call:
        return ast.Call(ast.Name("_switch", ast.Load()), [ast.Constant(key), node], [])


def _is_index(node: ast.AST | None) -> bool:
    if isinstance(node, ast.Slice):
        return all(map(_is_index, (node.lower, node.upper, node.step)))
    if isinstance(node, ast.UnaryOp):
        return _is_index(node.operand)
    return node is None or (isinstance(node, ast.Constant) and node.value in (None, 0, 1, 2, 3))


@cache
def _code(module: str, path: str) -> CodeType:
    has_numbers = Path(path).resolve().relative_to(ROOT).as_posix().startswith(SCOPE)
    tree = _Switches(module, has_numbers).visit(ast.parse(Path(path).read_text(encoding="utf-8")))
    return compile(ast.fix_missing_locations(tree), path, "exec")


class _Loader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return _code(fullname, self.path)


class _Finder:
    @staticmethod
    def find_spec(name: str, path: Any = None, target: Any = None) -> Any:
        if name.partition(".")[0] == "assess" and (spec := PathFinder.find_spec(name, path or [str(ROOT)])):
            spec.loader = _Loader(name, spec.origin)
            return spec
        return None


def install() -> None:
    """No file is changed."""
    builtins._switch = _switch
    sys.meta_path.insert(0, _Finder)
