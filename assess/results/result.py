"""One assessed campaign, with the content of its JSON files."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from assess.ead330087.assessment import Assessment
from assess.ead330087.characteristics import REACTION_TO_FIRE
from assess.ead330087.declaration import Row, declare, plain_row
from assess.eta.files import ETA_FILE
from assess.eta.model import TYPED_ONLY, Eta
from assess.eta.schema import eta_schema
from assess.results.digests import input_digest
from assess.results.jsonfile import encode
from assess.results.reading import DETAILS_FILE, FORMAT
from assess.results.tables import assessment_tables
from assess.trace import Finding, Quantity, Values, ancestry
from assess.trace.rows import trace_rows
from assess.version import __version__

if TYPE_CHECKING:
    import pandas as pd

RESPONSIBILITY = "The Technical Assessment Body stays responsible for the assessment and for every declared value."


@dataclass(frozen=True)
class Result:
    """`eta` and `details` are the contents of `eta.json` and `assessment.json`."""

    assessment: Assessment

    def __repr__(self) -> str:
        return f"<Result of {self.assessment.product.name!r}, blockers: {len(self.assessment.blockers)}>"

    @property
    def findings(self) -> list[Finding]:
        return self.assessment.findings

    @property
    def blocked(self) -> bool:
        return bool(self.assessment.blockers)

    @cached_property
    def declared(self) -> dict[str, list[Row]]:
        """The tables of `eta.json`, with quantities in place of numbers."""
        return declare(self.assessment)

    @cached_property
    def traced(self) -> dict[str, list[Row]]:
        """The tables of `assessment.json`, with quantities in place of numbers."""
        return assessment_tables(self.assessment)

    @cached_property
    def quantities(self) -> list[Quantity]:
        """The whole trace, inputs before what they give."""
        return ancestry(quantity for each in self._all_values() for quantity in each.values.values())

    @cached_property
    def eta(self) -> dict[str, Any]:
        tables = {name: [plain_row(row) for row in rows] for name, rows in self.declared.items()}
        heading = self.heading | {
            "source": f"assess {__version__}",
            "draft": self.blocked,
        }
        heading["reaction_to_fire"] = REACTION_TO_FIRE
        absent = {table: {"__all__": keys} for table, keys in TYPED_ONLY.items()}
        return Eta.model_validate(heading | tables).model_dump(mode="json", exclude=absent)

    @cached_property
    def details(self) -> dict[str, Any]:
        tables = {name: [plain_row(row) for row in rows] for name, rows in self.traced.items()}
        heading = self.heading | {"software": f"assess {__version__}", "responsibility": RESPONSIBILITY}
        report, digest = self.assessment.product.report, input_digest(self.assessment.campaign.inputs)
        heading |= {"report_number": report.number, "report_revision": report.revision, "report_date": report.date}
        return heading | {"inputs_sha256": digest} | tables | {"trace": trace_rows(self.quantities)}

    def table(self, name: str) -> "pd.DataFrame":
        """A table of `eta.json` or, with `assessment.` in front or where only it has one, of `assessment.json`."""
        import pandas as pd

        tables = {f"assessment.{key}": self.details for key in self.traced} | dict.fromkeys(self.traced, self.details)
        tables |= {"trace": self.details} | dict.fromkeys(self.declared, self.eta)
        if name not in tables:
            raise KeyError(f"there is no table {name!r}; there are {', '.join(sorted(tables))}")
        return pd.DataFrame(tables[name][name.removeprefix("assessment.")])

    def json_files(self) -> dict[str, bytes]:
        return {
            DETAILS_FILE: encode(self.details),
            ETA_FILE: encode(self.eta),
            "eta.schema.json": eta_schema(),
            "metrics.json": encode(self._metrics()),
        }

    @property
    def heading(self) -> dict[str, Any]:
        product = self.assessment.product
        return {"format": FORMAT, "product": product.name, "synthetic": product.synthetic}

    def _all_values(self) -> Iterator[Values]:
        for trial in self.assessment.trials:
            yield trial
            yield from trial.creep.values()
        for method in self.assessment.methods:
            yield from method.all_values()
        yield from self.assessment.anchors
        yield from self.assessment.covers.values()

    def _metrics(self) -> dict[str, Any]:
        """The headline factors, as `dvc metrics show` prints them."""
        metrics: dict[str, Any] = {"blockers": len(self.assessment.blockers)}
        for life in self.assessment.product.working_life:
            rows = [row for row in self.eta["bond"] if row["working_life"] == life and row["k_b"]]
            totals = [method.reductions.by_life[life]["k_total"].value for method in self.assessment.methods]
            metrics[f"{life}y"] = {
                "reduction": round(min(totals), 4),
                "k_b_min": min((row["k_b"] for row in rows), default=None),
                "alpha_lb_max": max((row["alpha_lb"] for row in rows), default=None),
            }
        return metrics
