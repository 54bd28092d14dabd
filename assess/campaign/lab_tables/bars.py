"""Rib area and yield strength by lot. A lot may come in several sizes, each with a row."""

from assess.campaign.lab_tables.table import Line, NotFound, Table, name_key
from assess.campaign.register.parsing import lacks
from assess.campaign.register.specimen import Specimen
from assess.inputs.problems import nearest, quoted


class Lots:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.by_key = {key: self._by_size(lines) for key, lines in table.by_key().items()}

    def supply(self, specimen: Specimen) -> Specimen:
        """With the figures of its lot. Raises NotFound."""
        name, lot = self.table.name, quoted(specimen.bar_lot)
        if not specimen.bar_lot:
            remedy = "Name the lot under the heading `bar_lot`, or give `rib_area` in the test's row"
            raise NotFound("bar_lot", f"no lot is named, but {name} gives the rib area by lot", remedy)
        if (sizes := self.by_key.get(name_key(specimen.bar_lot))) is None:
            match = nearest(specimen.bar_lot, (line.texts["bar_lot"] for line in self.table.lines))
            remedy = f"Did you mean {quoted(match)}? If not, add it there" if match else "Add it there"
            raise NotFound("bar_lot", f"{name} has no lot {lot}", remedy)
        if not (line := sizes.get(specimen.diameter)):
            others = " and ".join(f"{size:g}" for size in sizes)
            message = f"the bar has {specimen.diameter:g} mm, but lot {lot} has {others} mm"
            raise NotFound("bar_lot", f"{message} in {self.table.source(sizes.values())}", "Check the lot and the size")
        source = self.table.source([line])
        if "rib_area" not in line.numbers and lacks(specimen, "rib_area"):
            raise NotFound("bar_lot", f"lot {lot} has no `rib_area` in {source}", "Fill it in there")
        for column in self.table.kind.content:
            if (value := line.number(column)) is not None:
                specimen = specimen.offered(column, value, source)
        return specimen

    def _by_size(self, lines: list[Line]) -> dict[float, Line]:
        sizes: dict[float, Line] = {}
        for line in lines:
            if (size := line.number("diameter_mm")) is None:
                if not any(problem.row == line.row for problem in self.table.problems):
                    self.table.refuse(line.row, "diameter_mm", "no diameter is given", "Every lot needs it")
            elif sizes.setdefault(size, line).numbers != line.numbers:
                message = f"the lot has other figures for this size in row {sizes[size].row}"
                self.table.refuse(line.row, "bar_lot", message, "Keep one row, with the figures that count")
        return sizes
