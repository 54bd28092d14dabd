"""Work that may be refused, and how a refusal is shown."""

import asyncio
import os
import traceback
from collections.abc import Callable, Sequence
from typing import TypeVar

from nicegui import ui

from assess.inputs.breakdowns import Breakdown, problem_of
from assess.inputs.problems import InputError, Problem
from assess.workbench.widgets.basics import box, small

Value = TypeVar("Value")
_SHOWN = 50


async def attempt(work: Callable[[], Value]) -> Value | InputError:
    """In a thread, so that the pages stay alive."""
    try:
        return await asyncio.to_thread(work)
    except InputError as error:
        return error
    except Exception as error:
        if os.environ.get("ASSESS_TRACEBACK"):
            traceback.print_exc()
        return Breakdown(problem_of(error, "assess"))


def show_problems(problems: Sequence[Problem]) -> None:
    with box("problems").props("role=alert"):
        for problem in problems[:_SHOWN]:
            with box("problem"):
                ui.label(f"{problem.place}:").classes("running strong")
                ui.label(f" {problem.message}. ").classes("running")
                ui.label(f"{problem.remedy}.").classes("running remedy")
        if len(problems) > _SHOWN:
            small(f"And {len(problems) - _SHOWN} more.")


def tell(place: ui.element, outcome: object) -> bool:
    """Shows its problems there, if it has any, and says whether all went well."""
    if place.is_deleted:
        return not isinstance(outcome, InputError)
    with place.clear():
        if isinstance(outcome, InputError):
            with box("box bad"):
                show_problems(outcome.problems)
    return not isinstance(outcome, InputError)


async def at_a_click(work: Callable[[], object]) -> None:
    """For what has no place of its own to tell of a refusal."""
    client = ui.context.client
    if isinstance(error := await attempt(work), InputError):
        with client:
            ui.notify(str(error), type="negative", multi_line=True, close_button="Close", timeout=15_000)
