"""Assesses one campaign of an archive. Whatever goes wrong stays with that campaign."""

from collections.abc import Collection
from pathlib import Path
from typing import Any

from assess import api
from assess.archive import stamp
from assess.archive.outcome import Outcome, failure
from assess.archive.pool import writing
from assess.curves.lean_lmfit import import_lmfit
from assess.inputs.breakdowns import Breakdown, problem_of
from assess.inputs.problems import InputError
from assess.report.annex.options import AS_IN_PRODUCT, AnnexOptions
from assess.report.painting.cache import CACHE_FILE
from assess.report.painting.studio import Studio
from assess.report.rendering import render
from assess.results.destination import check_destination
from assess.results.reading import STAMP_FILE
from assess.results.result import Result
from assess.results.writing import holds, store

import_lmfit()  # once, before the workers are forked


def assess_one(
    name: str, archive: Path, out: Path, formats: Collection[str], jobs: int = 1, options: AnnexOptions = AS_IN_PRODUCT
) -> Outcome:
    notices: list[str] = []
    try:
        names = stamp.listing(archive / name)
        result = api.run(archive / name)
        check_destination(out / name, result.assessment.campaign)
        files, row = result.json_files(), _row(result)
        is_same = holds(out / name, files)
        earlier = stamp.stored_annex(out / name) if is_same else None
        annex = _annex_stamp(result, options) if "docx" in formats else earlier
        files[STAMP_FILE] = stamp.stamp(names, result.assessment.campaign, files, row, annex)
        wanted = [*stamp.missing_formats(out / name, formats), *["docx"] * (annex != earlier)] if is_same else formats
        with Studio(jobs) as studio:
            files |= render(
                result,
                wanted,
                studio,
                out / name / CACHE_FILE,
                lambda n: notices.append(f"{name}: {n}"),
                options=options,
            )
        with writing:
            notices += store(out / name, files, api.COMPANIONS)
    except InputError as error:
        return failure(name, out, *error.problems, broke_down=isinstance(error, Breakdown))
    except Exception as error:
        return failure(name, out, problem_of(error, name), broke_down=True)
    return Outcome(name, row, was_assessed=True, notices=tuple(notices))


def _annex_stamp(result: Result, options: AnnexOptions) -> dict[str, Any]:
    from assess.report.annex.papers import read_papers

    return stamp.annex_stamp(options, read_papers(result.assessment.campaign, options).digests)


def _row(result: Result) -> dict[str, Any]:
    assessment, bond = result.assessment, [row for row in result.eta["bond"] if row["k_b"]]
    reductions = result.details["reductions"]
    lowest = min(reductions, key=lambda row: row["total"])
    return {
        "status": "blocked" if result.blocked else "passed",
        "product": assessment.product.name,
        "synthetic": assessment.product.synthetic,
        "specimens": sum(not trial.left_out for trial in assessment.trials),
        "blockers": len(assessment.blockers),
        "deviations": sum(finding.severity == "deviation" for finding in result.findings),
        "reduction": lowest["total"] if bond else None,
        "k_b_min": min((row["k_b"] for row in bond), default=None),
        "alpha_lb_max": max((row["alpha_lb"] for row in bond), default=None),
        "k_b_seis_min": min((row["k_b_seis"] for row in bond if row["k_b_seis"]), default=None),
        "theta_max": min((row["theta_max"] for row in result.eta["fire"] if row["theta_max"]), default=None),
        "remark": assessment.blockers[0].message if result.blocked else lowest["governing"],
    }
