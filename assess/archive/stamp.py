"""What a result in an archive was made from. It is written with the result, and tells whether that is current."""

import json
import os
from collections.abc import Collection, Mapping
from functools import cache
from hashlib import sha256
from itertools import filterfalse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assess.campaign.listing import files_under
from assess.inputs.litter import is_litter
from assess.inputs.text import digest_of
from assess.report.annex.options import AnnexOptions
from assess.report.formats import REPORT_FILES
from assess.results import manifest
from assess.results.reading import FORMAT, STAMP_FILE

if TYPE_CHECKING:
    from assess.campaign.folder import Campaign


@cache
def software() -> str:
    """A hash of the code, which a version number would not follow between releases."""
    root = Path(__file__).parent.parent
    files = sorted(path for path in root.rglob("*.*") if "__pycache__" not in path.parts and not is_litter(path.name))
    return sha256("".join(digest_of(path) or "" for path in files).encode()).hexdigest()


def listing(campaign: Path) -> str:
    """A hash of the names of its files, because a new file may be a second register, or a record that was missing."""
    names = sorted(
        (Path(folder).relative_to(campaign).as_posix(), own)
        for folder, _, files in os.walk(campaign)
        if (own := sorted(filterfalse(is_litter, files)))
    )
    return sha256(json.dumps(names).encode()).hexdigest()


def annex_stamp(options: AnnexOptions, papers: Mapping[str, str | None]) -> dict[str, Any]:
    """What the annex depends on besides the result. `papers` are the hashes of the files that product.yaml names."""
    return {"language": options.language, "template": options.template and digest_of(options.template), "files": papers}


def stored_annex(results: Path) -> Any:
    try:
        return json.loads((results / STAMP_FILE).read_bytes())["annex"]
    except (OSError, ValueError, LookupError, TypeError):
        return None


def stamp(names: str, campaign: "Campaign", files: Mapping[str, bytes], row: Mapping[str, Any], annex: Any) -> bytes:
    outputs = {name: sha256(content).hexdigest() for name, content in files.items()}
    content: dict[str, Any] = {"format": FORMAT, "software": software(), "listing": names, "annex": annex}
    # A pattern's folder may lie outside the campaign, or behind a link.
    content["searched"] = [list(each) for each in campaign.surroundings.listings]
    inputs = {**campaign.surroundings.idle, **campaign.inputs}
    return json.dumps(content | {"overview": row, "outputs": outputs, "inputs": inputs}, indent=1).encode()


def missing_formats(results: Path, formats: Collection[str]) -> list[str]:
    """A document that was written with the result belongs to it, whatever its hash: it may have been signed since."""
    present = {name for name in manifest.listed(results) if (results / name).is_file()}
    return [name for name in formats if name in REPORT_FILES and REPORT_FILES[name] not in present]


def current_row(
    campaign: Path, results: Path, formats: Collection[str], options: AnnexOptions
) -> dict[str, Any] | None:
    """The result's row of the overview, if neither the code, the input nor the result has changed."""
    try:
        stored = json.loads((results / STAMP_FILE).read_bytes())
        is_current = (
            stored["software"] == software()
            and not missing_formats(results, formats)
            and stored["listing"] == listing(campaign)
            and all(files_under(campaign / folder, is_deep) == files for folder, is_deep, files in stored["searched"])
            and all(digest_of(campaign / name) == digest for name, digest in stored["inputs"].items())
            and all(digest_of(results / name) == digest for name, digest in stored["outputs"].items())
        )
        if is_current and "docx" in formats:
            papers = {name: digest_of(campaign / name) for name in stored["annex"]["files"]}
            is_current = stored["annex"] == annex_stamp(options, papers)
        return dict(stored["overview"]) if is_current else None
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None
