"""Changes each number of the calculating code by a fifth, up and down, and counts those that validation notices.

    python benchmarks/mutation/mutate.py [PREFIX ...] [--cases PACKAGE] [--again FILE] [--jobs N]

A PREFIX such as `design.tr069` chooses the numbers. A number is caught if both changes fail a case. The files
`aside-*.yaml` list, with reasons, the numbers that are no standard's or that cannot alter a result. It needs `fork`.
"""

import argparse
import gc
import os
import pickle
import pkgutil
import signal
import sys
import time
import warnings
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatchcase
from functools import partial
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple

import grimp
import literals
import yaml
from literals import COUNTS, LITERALS, SCOPE, USES, Literal

PATIENCE = 60  # s; a case that takes longer hangs


class Reach(NamedTuple):
    module: str
    name: str
    seconds: float
    reached: set[str]


REACHES: list[Reach] = []
DEPENDENTS: dict[str, set[str]] = {}


def forked(work: Callable[[], Any]) -> Any:
    """In a process of its own, so that no cache outlasts it. None if that dies."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else None


def outcome_of(module: str, name: str) -> Any:
    signal.alarm(PATIENCE)
    return import_module("assess.validation.outcome").run_case(getattr(import_module(module), name))


def reach_of(module: str, name: str) -> Reach | None:
    literals.reached.clear()
    start = time.process_time()
    passed = outcome_of(module, name).passed
    return Reach(module, name, time.process_time() - start, literals.reached) if passed else None


def readers_of(literal: Literal) -> set[str]:
    """The functions that mention a constant, or a constant that is made of it."""
    if not literal.is_read_on_import:
        return {literal.key}
    modules = DEPENDENTS[literal.module]
    names, readers = set(literal.owner.split(",")), {f"{literal.module}:{literal.owner}"}
    ever_run = set().union(*(reach.reached for reach in REACHES))
    while more := {o for o, used in USES.items() if used & names and o.partition(":")[0] in modules} - readers:
        readers |= more
        names |= {name for owner in more - ever_run for name in owner.partition(":")[2].split(",") if name}
    return readers


def failure(literal: Literal, new: float, cases: list[Reach]) -> str:
    """What the first failing case says, or nothing."""
    literals.changed[literal.key] = new
    if literal.is_read_on_import:
        for name in DEPENDENTS[literal.module] & set(sys.modules):
            parent, _, child = name.rpartition(".")
            if name != "assess" and not hasattr(sys.modules[name], "__path__"):
                del sys.modules[name]
                vars(sys.modules[parent]).pop(child, None)
    for case in cases:
        try:
            outcome = outcome_of(case.module, case.name)
        except Exception as error:  # on import
            return f"{type(error).__name__}: {error}"
        if not outcome.passed:
            return outcome.error or "a value differs"
    return ""


def missed_changes(literal: Literal) -> list[float]:
    readers = readers_of(literal)
    cases = [reach for reach in REACHES if reach.reached & readers]
    for factor in (1.2, 0.8):
        # A count has to stay whole, or it would fail for its type alone, or be no other count.
        whole = literal.value + (1 if factor > 1 else -1) * max(1, round(literal.value / 5))
        new = whole if literal.key in COUNTS and isinstance(literal.value, int) else literal.value * factor
        said = forked(partial(failure, literal, new, cases)) if cases else ""
        if said and isinstance(literal.value, int) and said.startswith(("TypeError", "IndexError")):
            said = forked(partial(failure, literal, new := whole, cases))
        if said == "":
            return [new]
    return []


def set_aside() -> dict[str, str]:
    """The kind of reason, by the pattern of the keys."""
    files = (yaml.safe_load(path.read_text(encoding="utf-8")) for path in Path(__file__).parent.glob("aside-*.yaml"))
    return {pattern: kind for file in files for kind, patterns in file.items() for pattern in patterns}


def prepare(package: str) -> None:
    sys.path.insert(0, str(literals.ROOT))
    graph = grimp.build_graph("assess", cache_dir=None)
    literals.install()
    for found in pkgutil.walk_packages(import_module("assess").__path__, "assess."):
        if not found.name.endswith("__main__"):
            import_module(found.name)
    for module in {literal.module for literal in LITERALS.values()}:
        DEPENDENTS[module] = graph.find_downstream_modules(module) | {module}
    for library in ("lmfit", "pandera.pandas", "scipy.optimize", "scipy.signal", "scipy.stats", "skfem"):
        import_module(library)
    gc.disable()
    for case in import_module("assess.validation.catalogue").all_cases(f"assess.validation.cases{package}"):
        reach = forked(partial(reach_of, case.compare.__module__, case.compare.__name__))
        REACHES.append(reach or sys.exit(f"{case.id} fails with no number changed"))
    REACHES.sort(key=lambda reach: reach.seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefixes", nargs="*", default=[""])
    parser.add_argument("--cases", default="", help="only the cases of this package, such as `design`")
    parser.add_argument("--again", type=Path, help="only the numbers that this earlier output lists as missed")
    parser.add_argument("--aside", action="store_true", help="also change the numbers that are set aside")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    prepare(options.cases and f".{options.cases}")
    aside = set_aside()
    kinds = {key: next((k for p, k in aside.items() if fnmatchcase(key, p)), "standard") for key in LITERALS}
    chosen = [each for key, each in LITERALS.items() if key.startswith(tuple(options.prefixes))]
    chosen = [each for each in chosen if options.aside or kinds[each.key] == "standard"]
    if options.again:
        chosen = [each for each in chosen if each.key in options.again.read_text(encoding="utf-8").split()]
    caught: Counter[str] = Counter()
    with ProcessPoolExecutor(options.jobs, get_context("fork")) as pool:
        for literal, missed in zip(chosen, pool.map(missed_changes, chosen), strict=True):
            caught[kinds[literal.key]] += not missed
            if missed:
                print(f"missed {literal.key} (line {literal.line}, {kinds[literal.key]}) as {missed[0]:g}", flush=True)
    print(f"{len(LITERALS)} numbers in {', '.join(SCOPE)}")
    for kind, count in Counter(kinds[each.key] for each in chosen).items():
        print(f"{kind}: {caught[kind]} of {count} caught, {caught[kind] / count:.1%}")


if __name__ == "__main__":
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    main()
