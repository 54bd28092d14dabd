"""Loading a campaign in steps that pass files, so that a pipeline reads the records only when it has to."""

import io
import json
import zipfile
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np

from assess.campaign.folder import Campaign, describe
from assess.campaign.sources import Records, Source, read_sources
from assess.inputs.problems import InputError, Problem
from assess.inputs.zips import timeless_entry
from assess.labfiles.record import Record

_INDEX = "index.json"
_REMEDY = "Correct this campaign's entry in pipelines/campaigns.yaml"


def list_sources(folder: Path, register: str, records: str) -> bytes:
    """The records are read again only on a change in the folder `records`; one anywhere else would go unseen."""
    found = describe(folder)
    watched = (folder / records).resolve()
    if found.register and found.register.casefold() != register.casefold():
        found.problems.append(Problem(found.register, f"the pipeline watches {register} instead", _REMEDY))
    for listing in found.surroundings.listings:
        if not (folder / listing.folder).resolve().is_relative_to(folder.resolve()):
            message = "the pipeline does not see new files outside the campaign's folder"
            found.problems.append(Problem(listing.folder, message, "Move the records into it, or name each in its row"))
    for source in found.sources:
        if not (folder / source.file).resolve().is_relative_to(watched):
            message = f"the record lies outside {records}, which the pipeline watches"
            found.problems.append(Problem(source.file, message, _REMEDY, test_id=source.test_id))
    if found.problems:
        raise InputError(*found.problems)
    return json.dumps([source._asdict() for source in found.sources], indent=1).encode()


def pack_records(folder: Path, sources: Path) -> bytes:
    """A zip archive of the channels as NumPy arrays. Its bytes are the same at any time and on any system."""
    records, problems = read_sources(folder, [Source(**entry) for entry in json.loads(sources.read_bytes())])
    if problems:
        raise InputError(*problems)
    packed, index = io.BytesIO(), []
    with zipfile.ZipFile(packed, "w") as archive:
        for number, (key, record) in enumerate(records.by_test.items()):
            arrays, rest = {**record.channels, **record.gauges}, asdict(replace(record, channels={}, gauges={}))
            index.append({"key": key, "roles": list(arrays), "gauges": list(record.gauges), "record": rest})
            with archive.open(timeless_entry(f"{number}.npy"), "w", force_zip64=True) as member:
                np.save(member, np.stack(list(arrays.values())).astype("<f8", copy=False))
        archive.writestr(timeless_entry(_INDEX), json.dumps({"records": index, "digests": records.digests}))
    return packed.getvalue()


def unpack_campaign(folder: Path, packed: Path) -> Campaign:
    with zipfile.ZipFile(packed) as archive:
        index = json.loads(archive.read(_INDEX))
        records = Records(digests=index["digests"])
        for number, entry in enumerate(index["records"]):
            with archive.open(f"{number}.npy") as member:
                channels = dict(zip(entry["roles"], np.load(member), strict=True))
            test_id, column = entry["key"]
            gauges = {role: channels.pop(role) for role in entry.get("gauges", ())}
            records.by_test[test_id, column] = Record(**entry["record"] | {"channels": channels, "gauges": gauges})
    return describe(folder).with_records(records)
