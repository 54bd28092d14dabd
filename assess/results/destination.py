"""Where results may go: not into a campaign's own folder, nor among its records."""

from pathlib import Path
from typing import TYPE_CHECKING

from assess.campaign.names import PRODUCT_FILE
from assess.campaign.paths import Locator
from assess.inputs.problems import refusal

if TYPE_CHECKING:
    from assess.campaign.folder import Campaign

_REMEDY = "Name another folder"


def check_destination(out: Path, campaign: "Campaign") -> None:
    if (out / PRODUCT_FILE).exists() or out.resolve() == campaign.folder:
        raise refusal(str(out), "this is a campaign folder, and results need one of their own", _REMEDY)
    if out.resolve() == earlier_results(campaign):
        raise refusal(str(out), "this folder holds the report that is replaced, which has to be kept", _REMEDY)
    check_is_apart_from_records(out, campaign)


def earlier_results(campaign: "Campaign") -> Path | None:
    """Those of the report that this campaign's replaces."""
    replaces = campaign.product.report.replaces
    if not (replaces and replaces.results):
        return None
    return ((campaign.folder or Path()) / replaces.results.replace("\\", "/")).resolve()


def check_is_apart_from_records(out: Path, campaign: "Campaign | None" = None) -> None:
    """Those of this campaign, wherever they lie, and the folder `records` of any."""
    place = out.resolve()
    folders = {p for p in (place, *place.parents) if p.name.lower() == "records" and (p.parent / PRODUCT_FILE).exists()}
    home = campaign and campaign.folder
    folders |= _folders_of_records(campaign, home) - {home} if campaign and home else set()
    if any(place == f or (place.is_relative_to(f) and not (home and home.is_relative_to(f))) for f in folders):
        raise refusal(str(out), "this folder lies among the records, which are kept apart from results", _REMEDY)


def _folders_of_records(campaign: "Campaign", home: Path) -> set[Path]:
    """Inside the campaign, each whole subfolder that holds a record. Outside it, also those that are allowed to."""
    parents = {Path(folder) for folder in {path.rpartition("/")[0] for path in campaign.inputs}}
    inside = {Path(p.parts[0]) for p in parents if p.parts and not p.anchor and p.parts[0] != ".."}
    allowed = Locator(home, campaign.product.records.folders).allowed
    return {(home / p).resolve() for p in parents | inside} | {f for f in allowed if not home.is_relative_to(f)}
