"""The programme as rows of a register."""

from collections.abc import Collection

from assess.campaign.product.model import Product
from assess.ead330087.programme.slots import Slot
from assess.ead330087.programme.table_a1 import concrete_of, embedment_of

PlannedRow = dict[str, str | float]


def planned_row(slot: Slot, product: Product, drilling: str, taken: Collection[str]) -> PlannedRow:
    """One test of the slot, under the first id that is not `taken`."""
    stem = f"{drilling}-{slot.series}-d{slot.diameter:g}"
    test_id = next(name for n in range(1, len(taken) + 2) if (name := f"{stem}-{n:02}") not in taken)
    concrete = concrete_of(slot.series, product)
    return {
        "test_id": test_id,
        "series": slot.series,
        "drilling": drilling,
        "diameter_mm": slot.diameter,
        "embedment_mm": embedment_of(slot.series, slot.diameter, product),
        "concrete": concrete.name if concrete else "",
        "temperature_C": slot.temperature,
        "exposure": slot.exposure,
    }
