"""Reads the template and the pictures. They change no value, so they are no input of the assessment."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from hashlib import sha256
from pathlib import Path

from assess.campaign.folder import Campaign
from assess.campaign.names import PRODUCT_FILE
from assess.campaign.paths import Locator, PathError
from assess.campaign.product.annex import Illustration
from assess.inputs import limits
from assess.inputs.limits import MEBIBYTE
from assess.inputs.problems import InputError, Problem, refusal
from assess.inputs.text import read_bytes
from assess.report.annex.options import AS_IN_PRODUCT, AnnexOptions
from assess.report.writers.word.content import Picture, Template
from assess.report.writers.word.pictures import read_picture
from assess.report.writers.word.template import open_template

_REMEDY = "Correct the name, or put the file into the campaign or into a folder that `records: {folders: […]}` allows"


@dataclass(frozen=True)
class Papers:
    """`digests` has the SHA-256 of each file that `product.yaml` names, by its path from the campaign folder."""

    template: Template | None = None
    pictures: Mapping[Illustration, Picture] = field(default_factory=dict)
    digests: Mapping[str, str] = field(default_factory=dict)


def read_template(path: Path, name: str) -> Template:
    template = Template(name, _content(path, name, limits.TEMPLATE_BYTES))
    open_template(template)
    return template


def read_papers(campaign: Campaign, options: AnnexOptions = AS_IN_PRODUCT) -> Papers:
    """Raises InputError with the problems of all of them at once."""
    details, folder = campaign.product.annex, campaign.folder or Path()
    locator = Locator(folder, campaign.product.records.folders)
    problems: list[Problem] = []
    templates, pictures, digests = [], {}, {}

    def read(written: str, key: str, take: Callable[[str], bytes]) -> None:
        try:
            name = locator.locate(written)[0]
            digests[name] = sha256(take(name)).hexdigest()
        except PathError as error:
            problems.append(
                Problem(PRODUCT_FILE, error.args[0].replace("the record", "the file", 1), _REMEDY, column=key)
            )
        except InputError as error:
            problems.extend(error.problems)

    def template(name: str) -> bytes:
        templates.append(read_template(folder / name, name))
        return templates[0].content

    def picture(each: Illustration, name: str) -> bytes:
        content = _content(folder / name, name, limits.PICTURE_BYTES)
        pictures[each] = read_picture(content, name, each.width)
        return content

    if options.template:
        templates.append(read_template(options.template, str(options.template)))
    elif details.template:
        read(details.template, "annex.template", template)
    for place, illustrations in details.pictures:
        for each in illustrations:
            if each.file:
                read(each.file, f"annex.pictures.{place}", partial(picture, each))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return Papers(next(iter(templates), None), pictures, digests)


def _content(path: Path, name: str, limit: int) -> bytes:
    with suppress(OSError, ValueError):  # reading it will name the cause
        if path.stat().st_size > limit:
            raise refusal(name, f"the file is over the limit of {limit // MEBIBYTE} MiB", "Make its pictures smaller")
    return read_bytes(path, name, limit)
