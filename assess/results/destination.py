"""Where results may go: not into a campaign's own folder, nor among its records."""

from pathlib import Path

from assess.campaign.folder import Campaign
from assess.campaign.names import PRODUCT_FILE
from assess.campaign.paths import Locator
from assess.inputs.problems import refusal

_REMEDY = "Name another for the results"


def check_destination(out: Path, campaign: Campaign) -> None:
    if (out / PRODUCT_FILE).exists():
        raise refusal(str(out), "this is a campaign folder, which is only ever read", _REMEDY)
    place = out.resolve()
    if campaign.folder and any(
        place == folder or (place.is_relative_to(folder) and not campaign.folder.is_relative_to(folder))
        for folder in _folders_of_records(campaign, campaign.folder)
    ):
        raise refusal(str(out), "this folder lies among the records, which are only ever read", _REMEDY)


def _folders_of_records(campaign: Campaign, home: Path) -> set[Path]:
    """Inside the campaign, each whole subfolder that holds a record. Outside it, also those that are allowed to."""
    parents = {Path(folder) for folder in {path.rpartition("/")[0] for path in campaign.inputs}}
    inside = {Path(p.parts[0]) for p in parents if p.parts and not p.anchor and p.parts[0] != ".."}
    allowed = Locator(home, campaign.product.records.folders).allowed
    return {(home / p).resolve() for p in parents | inside} | {f for f in allowed if not home.is_relative_to(f)}
