"""A chart in the browser, with zoom and hover, on which a point can be picked."""

import asyncio
from collections.abc import Callable
from typing import Any

from nicegui import json, ui
from nicegui.events import GenericEventArguments

from assess.workbench.charts.chart import Chart
from assess.workbench.charts.line import Line


class Plot(ui.element, component="plot.js"):
    """`on_pick` gets the sample, its x and how many samples are near it. `on_other` gets another test's id."""

    def __init__(
        self,
        on_pick: Callable[[int, float, int], Any] = lambda sample, x, reach: None,
        on_other: Callable[[str], Any] = lambda test_id: None,
    ) -> None:
        super().__init__()
        self._chart: Chart | None = None
        self._serial = 0
        self._on_pick = on_pick
        self.on("window", self._send_detail)
        self.on("pick", self._picked)
        self.on("other", lambda event: on_other(str(event.args)))

    async def show(self, chart: Chart, subject: str, picked: Line | None = None) -> None:
        """The zoom stays as long as the `subject` does."""
        serial = self._serial = self._serial + 1
        content = await asyncio.to_thread(chart.as_json, picked)
        if serial == self._serial:
            self._chart = chart
            self.props["chart"] = json.dumps(
                content | {"subject": subject, "serial": serial}
            )  # NiceGUI would watch a dict
            self.update()

    def _picked(self, event: GenericEventArguments) -> Any:
        if event.args["serial"] == self._serial:
            return self._on_pick(int(event.args["sample"]), float(event.args["x"]), int(event.args["reach"]))
        return None

    async def _send_detail(self, event: GenericEventArguments) -> None:
        serial, chart, window = self._serial, self._chart, (float(event.args["low"]), float(event.args["high"]))
        if chart and event.args["serial"] == serial:
            long = {str(number): line for number, line in enumerate(chart.lines) if line.has_more}
            lines = await asyncio.to_thread(lambda: {key: own.points(own.within(*window)) for key, own in long.items()})
            self.run_method("detail", serial, lines)
