"""Which series a product needs, and the exemptions that the EAD grants."""

from collections.abc import Collection
from typing import NamedTuple

from assess.campaign.product.model import Product
from assess.ead330087.programme.table_a1 import (
    CRACKED,
)


class Need(NamedTuple):
    """`status` is required, optional, omitted or adopted."""

    status: str
    reason: str = ""


def need_of(series: str, product: Product, adopted: Collection[str] = ()) -> Need:
    """`adopted` are the series taken from an EAD 330499 assessment."""
    if reason := _exemption(series, product):
        return Need("omitted", reason)
    if series in adopted and not (series == "14" and 100 in product.working_life):
        return Need("adopted", "taken from an assessment under EAD 330499")
    if series in CRACKED:
        return Need("optional", "without it α_lb takes its default")
    if series == "S2":
        return Need("optional", "without it the lowest class's bond strength serves for all")
    if series.startswith("S3"):
        return Need("optional", "without it Table 2.6 applies")
    return Need("required")


def _exemption(series: str, product: Product) -> str:
    stated, direction = product.exemptions, product.installation_direction
    warm = product.installation_temperature[0] > 0 and (stated.minimum_mortar_temperature or 0) >= 5
    omitted = {
        "7": (stated.no_cleaning, "the instructions specify no cleaning"),
        "8": (stated.no_cleaning and stated.cement_based, "cement-based mortar with no cleaning specified"),
        "9": (warm, "installation above 0 °C, with mortar at 5 °C or more"),
        "12": (direction != "D3", f"direction {direction}"),
        "13": (direction != "D2", f"direction {direction}"),
        "17": (stated.dry_exposure_only or stated.corrosion_resistant_rebar, "X0 and XC1 only, or resistant bars only"),
        "18": (not product.fire, "not applied for"),
        **dict.fromkeys(("S1", "S2", "S3.1", "S3.2"), (not product.seismic, "not applied for")),
    }
    applies, reason = omitted.get(series, (False, ""))
    return reason if applies else ""
