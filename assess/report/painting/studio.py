"""Takes orders for images, and has them drawn on other cores while the caller goes on."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain
from pathlib import Path
from queue import SimpleQueue
from typing import Self

from assess.cores import usable_cores
from assess.report.painting import cache
from assess.report.painting.helper import Helper

_WORTH_LOADING = 20  # figures; another process that draws has to load matplotlib first
_MOST_STARTED_AHEAD = 3
_BATCH, _BATCHES_IN_HAND = 8, 2  # handing figures over one by one would cost as much as drawing them


class Studio:
    """With one job, or few figures, the caller's own process draws. The images are the same either way."""

    def __init__(self, jobs: int | None = None) -> None:
        jobs = max(jobs or usable_cores(), 1)
        self._most_helpers = jobs - 1  # the caller has work of its own
        self._helpers: list[Helper] = []
        self._idle: SimpleQueue[Helper] = SimpleQueue()
        self._threads = ThreadPoolExecutor(jobs * _BATCHES_IN_HAND)
        self._earlier: dict[str, bytes] = {}
        self._to_draw: set[bytes] = set()
        self._batches: list[tuple[list[bytes], Future[list[bytes]]]] = []
        self._images: dict[bytes, bytes] = {}  # by drawing

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._dismiss()

    def start_ahead(self) -> None:
        """Lets helpers load matplotlib while the caller still reads and assesses."""
        self._hire(_MOST_STARTED_AHEAD)

    def recall(self, cache_file: Path) -> None:
        self._earlier = cache.unpack(cache_file)

    def order(self, drawings: Iterable[bytes]) -> None:
        new = []
        for drawing in drawings:
            if self._earlier and (image := self._earlier.get(cache.name_of(drawing))):
                self._images[drawing] = image
            elif drawing not in self._to_draw:
                self._to_draw.add(drawing)
                new.append(drawing)
        self._hire(len(self._to_draw) // _WORTH_LOADING)
        for start in range(0, len(new), _BATCH) if self._helpers else ():
            batch = new[start : start + _BATCH]
            self._batches.append((batch, self._threads.submit(self._by_a_helper, batch)))

    def finish(self, on_progress: Callable[[float], None] = lambda share: None) -> dict[bytes, bytes]:
        """Waits for all images, and frees the helpers' memory. What a helper did not deliver is drawn here."""
        for number, (drawing, image) in enumerate(self._drawn(), 1):
            self._images[drawing] = image
            on_progress(number / len(self._to_draw))
        return self._images

    def _drawn(self) -> Iterator[tuple[bytes, bytes]]:
        """Where much is left, this process joins in from the far end."""
        outstanding = sum(len(batch) for batch, order in self._batches if not order.done())
        if outstanding > _WORTH_LOADING * (len(self._helpers) + 1):
            taken_back = (batch for batch, order in reversed(self._batches) if order.cancel())
            yield from _drawn_here(chain.from_iterable(taken_back))
        for batch, order in self._batches:
            if not order.cancelled():
                yield from zip(batch, order.result(), strict=False)
        self._dismiss()
        if left := self._to_draw - self._images.keys():
            yield from _drawn_here(left)

    def _hire(self, wanted: int) -> None:
        while len(self._helpers) < min(wanted, self._most_helpers):
            try:
                self._helpers.append(Helper())
            except OSError:
                self._most_helpers = len(self._helpers)
            else:
                for _ in range(_BATCHES_IN_HAND):
                    self._idle.put(self._helpers[-1])

    def _by_a_helper(self, drawings: list[bytes]) -> list[bytes]:
        helper = self._idle.get()
        try:
            return helper.paint(drawings)
        finally:
            self._idle.put(helper)

    def _dismiss(self) -> None:
        self._most_helpers = 0
        for helper in self._helpers:
            helper.stop()
        self._threads.shutdown(cancel_futures=True)
        while self._helpers:
            self._helpers.pop().close()


def _drawn_here(drawings: Iterable[bytes]) -> Iterator[tuple[bytes, bytes]]:
    from assess.report.painting.painter import painting

    with painting() as painter:
        for drawing in drawings:
            yield drawing, painter.paint(drawing)
