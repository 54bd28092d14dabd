"""One opened folder, and its result, which follows its files."""

import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from assess import api
from assess.campaign.folder import Campaign, Description, describe, files_in, load_for_planning, load_product
from assess.campaign.names import PRODUCT_FILE, REGISTERS
from assess.campaign.paths import Locator
from assess.campaign.rereading import Rereader, Stamp
from assess.campaign.sources import Records, Source
from assess.inputs.breakdowns import problem_of
from assess.inputs.problems import InputError, Problem
from assess.results.destination import earlier_results
from assess.workbench.desk import watching
from assess.workbench.desk.files import Files, NotOpened
from assess.workbench.desk.state import Assessed, State
from assess.workbench.desk.tray import Tray

_PAUSE = 0.4  # s between two looks, at least
_SETTLING = 0.15  # s; Excel saves in several steps
_RETRY = 3  # s, after which a file that another program held is tried again
INPUT_SUFFIXES = {".yaml", ".yml", ".csv", ".xlsx", ".xls"}


class Desk:
    """All tabs on the folder share it. `state` is replaced whole, so a page sees a change by its identity."""

    def __init__(self, folder: Path, number: int) -> None:
        self.folder, self.number = folder, number
        self.files, self.tray = Files(folder), Tray()
        self.state: State | None = None  # until the first reading has ended
        self.doing = ""
        self.drafts: dict[str, Any] = {}  # what a page keeps while the user is on another
        self._rereader = Rereader(folder)
        self._lock = threading.RLock()
        self._stamps: dict[Path, Stamp] | None = None
        self._next_look = self._read_at = 0.0

    @property
    def is_due(self) -> bool:
        return time.monotonic() >= self._next_look

    def follow(self) -> None:
        """Takes in what has changed. It returns at once if it has just looked, or another thread is at work."""
        if not self.is_due or not self._lock.acquire(blocking=False):
            return
        try:
            start = time.monotonic()
            is_changed = self._look() != self._stamps
            self._next_look = start + max(_PAUSE, 20 * (time.monotonic() - start))
            is_held = self.state and any("cannot be read (" in problem.message for problem in self.state.problems)
            if is_changed or (is_held and start > self._read_at + _RETRY):
                time.sleep(_SETTLING if self.state else 0)
                self.refresh()
        finally:
            self._lock.release()

    def refresh(self, from_scratch: bool = False) -> State:
        with self._lock:
            if from_scratch:
                self._rereader.forget()
            before, old = self._look(), self.state or State()
            try:
                self.state = self._read(old)
            finally:
                self.doing, self._read_at = "", time.monotonic()
            # A file that the last description did not know was not looked at before it was read.
            self._stamps = before
            return self.state

    @contextmanager
    def changing(self) -> Iterator[State]:
        """One change at a time, each on the files as they are now."""
        with self._lock:
            state = self.state if self.state and self._look() == self._stamps else self.refresh()
            try:
                yield state
            finally:
                if self._look() != self._stamps:
                    self.refresh()

    def open_also(self, folders: Iterable[Path]) -> None:
        self.files.also += folders
        self.refresh()

    def _look(self) -> dict[Path, Stamp]:
        return watching.stamps(self.folder, self.state.description if self.state else None)

    def _read(self, old: State) -> State:
        description = None
        try:
            if not (old.assessed or (self.folder.is_dir() and files_in(self.folder, (PRODUCT_FILE,)))):
                return old if self.state and not old.has_product else State()
            self._check_reach()
            had_register = old.assessed and old.assessed.result.assessment.campaign.register
            if had_register or files_in(self.folder, REGISTERS):
                campaign = self._with_records(description := describe(self.folder))
            else:
                campaign = load_for_planning(self.folder)
            return self._assessed(old, campaign, description)
        except NotOpened as error:
            return _with_problems(old, error.problems, None, error.folders)
        except InputError as error:
            return _with_problems(old, error.problems, description)
        except Exception as error:
            return _with_problems(old, (problem_of(error, "assess"),), description)

    def _check_reach(self) -> None:
        for path in watching.files_below(self.folder, depth=0):
            if path.suffix.lower() in INPUT_SUFFIXES:
                self.files.check_open(path.name, [path])
        product = None
        with suppress(InputError):  # `describe` tells of it, and then allows no other folder
            product = load_product(self.folder, {})
        if product:
            earlier = earlier_results(Campaign(product, "", (), Records(), {}, folder=self.folder))
            named = Locator(self.folder, product.records.folders).allowed
            self.files.check_open(PRODUCT_FILE, [*named, *filter(None, [earlier])])

    def _with_records(self, description: Description) -> Campaign:
        records, problems = self._rereader.read(description.sources, self._counting)
        description.problems += problems
        return description.with_records(records)

    def _counting(self, sources: Sequence[Source]) -> Iterator[Source]:
        for number, source in enumerate(sources, 1):
            self.doing = f"Reading record {number} of {len(sources)}"
            yield source

    def _assessed(self, old: State, campaign: Campaign, description: Description | None) -> State:
        earlier = old.assessed.result if old.assessed else None
        if earlier and not old.problems and campaign.inputs and _is_same(earlier.assessment.campaign, campaign):
            return old
        self.doing = "Assessing"
        result = api.assess_campaign(campaign, earlier=earlier)
        result.eta  # noqa: B018 (a fault in it belongs among the problems)
        return State(True, Assessed(result), (), description)


def _is_same(one: Campaign, other: Campaign) -> bool:
    def facts(campaign: Campaign) -> tuple[object, ...]:
        around = campaign.surroundings
        return campaign.inputs, campaign.specimens, around.findings, around.listings

    return facts(one) == facts(other)


def _with_problems(
    old: State, problems: tuple[Problem, ...], description: Description | None, to_open: Sequence[Path] = ()
) -> State:
    return State(True, old.assessed, problems, description, tuple(to_open))
