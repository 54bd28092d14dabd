"""The passes and fails of one drilling method, each with the span that the uncertainty gives its value."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from assess.campaign.product.report_details import Uncertainty
from assess.ead330087.fire import curve as fire
from assess.ead330087.long_term import corrosion, freeze_thaw
from assess.ead330087.long_term.sustained import with_a_log_alone
from assess.ead330087.method_result import MethodResult
from assess.ead330087.programme.table_a1 import PASS_FAIL, TEMPERATURE_TOLERANCE, creep_temperatures
from assess.ead330087.seismic import efficiency, splitting
from assess.ead330087.series import statistics
from assess.ead330087.specimens.pull_out import steel_stress, yield_strength
from assess.ead330087.specimens.trial import YIELDED
from assess.ead330087.specimens.unrecorded import CONDITIONS
from assess.ead330087.static.bond import LEAST_STRENGTH
from assess.eta.fire import CURVES
from assess.studies.uncertainty import criteria
from assess.studies.uncertainty.verdict import Criterion, Span, Verdict, around, judged, span_of_scatter
from assess.trace import Quantity, Values
from assess.trace.functions import mean
from assess.trace.replay import Replay


@dataclass(frozen=True)
class Judge:
    method: MethodResult
    replay: Replay

    @property
    def stated(self) -> Uncertainty:
        return self.method.product.report.uncertainty

    def verdicts(self) -> Iterator[Verdict]:
        for size in self.method.bond.sizes.values():
            if "f_bm,20" in size:
                yield self._replayed(criteria.STRENGTH, size["f_bm,20"], LEAST_STRENGTH)
        for part in (self._series, self._adopted, self._creep, self._freeze_thaw, self._corrosion, self._seismic):
            yield from part()
        if (results := self.method.splitting.results) and "r_strength" in results:
            yield from self._splitting(results)
        if self.method.fire.curve:
            yield from self._fire(self.method.fire.curve)
        yield from self._steel()
        yield from self._temperatures()

    def _replayed(self, criterion: Criterion, quantity: Quantity, limit: float, subject: str = "") -> Verdict:
        values = [quantity.value, *self.replay.each(quantity)]
        return judged(criterion, quantity, limit, (min(values), max(values)), subject)

    def _scatter(self, criterion: Criterion, cv: Quantity, limit: float) -> Verdict:
        """`cv` may be the largest of several."""
        spans = []
        for each in cv.parents() if cv.rule is efficiency.largest_cv.plain else [cv]:
            values = [member.value for member in each.parents()]
            is_slip = each.parents()[0].unit == "mm"
            errors = [self.stated.of_displacement(v) if is_slip else self.stated.load * v for v in values]
            spans.append(span_of_scatter(each.value, values, errors))
        return judged(criterion, cv, limit, (max(low for low, _ in spans), max(high for _, high in spans)))

    def _series(self) -> Iterator[Verdict]:
        for group in self.method.groups:
            if "cv_F" in group:
                yield self._scatter(criteria.SCATTER, group["cv_F"], statistics.most_scatter(group.key.series))
            if "cv_δ" in group:
                yield self._scatter(criteria.SLIP_SCATTER, group["cv_δ"], efficiency.MOST_SLIP_SCATTER)
            for subject, required in self._required_ratios(group):
                yield self._replayed(criteria.RATIO, group["α"], required, subject)
            if "α_4" in group:
                yield self._replayed(criteria.DURABILITY, group["α_4"], 1)
        for held in self.method.held.by_test.values():
            yield self._replayed(criteria.HELD_LOAD, held["α_p"], 1)

    def _required_ratios(self, results: Values) -> Iterator[tuple[str, float]]:
        if "α/rqd.α" in results:
            yield results.of.label, results["α/rqd.α"].parents()[1].value
        if "α/rqd.α_100y" in results and 100 in self.method.product.working_life:
            yield f"{results.of.label}, for 100 years", results["α/rqd.α_100y"].parents()[1].value

    def _adopted(self) -> Iterator[Verdict]:
        """Another laboratory measured these."""
        for series, ledgers in self.method.adopted.by_series.items():
            for adopted in ledgers:
                limits = [("α_4", criteria.DURABILITY, 1.0), ("α_p", criteria.HELD_LOAD, 1.0)]
                limits += [("cv_F", criteria.SCATTER, statistics.most_scatter(series))] * (series != "16")
                yield from (judged(what, adopted[key], limit, None) for key, what, limit in limits if key in adopted)
                for subject, required in self._required_ratios(adopted):
                    yield judged(criteria.RATIO, adopted["α"], required, None, subject)

    def _creep(self) -> Iterator[Verdict]:
        """The test and its references may be biased against each other."""
        sustained, evidence = self.method.sustained, self.method.evidence
        firsts = {group.key.temperature: group for group in reversed(sustained.groups)}.values()
        lives = self.method.product.working_life
        others = [(g, trial, life) for g in firsts for life in lives for trial in with_a_log_alone(evidence, g, life)]
        for group, trial, life in (*sustained.served, *others):
            if "s_limit" in group:
                slips = filter(None, (trial.creep[life]["s(t)"], trial.get("s_end")))
                reached, limit = max(slips, key=lambda slip: slip.value), group["s_limit"].value
                spread = self.stated.of_displacement(reached.value) + self.stated.of_displacement(limit)
                subject = trial.creep[life].of.label
                yield judged(criteria.CREEP, reached, limit, around(reached.value, spread), subject)
        for trial in evidence.trials:
            if "b_max" in trial:
                # An offset of the displacement scales its log-log slope.
                slope, end = trial["b_end"], trial["s_end"].value
                offset = self.stated.of_displacement(end)
                spread = abs(slope.value) * offset / max(end - offset, offset, 1e-9)
                yield judged(criteria.CREEP_SLOPE, slope, trial["b_max"].value, around(slope.value, spread))

    def _freeze_thaw(self) -> Iterator[Verdict]:
        """In a difference of two readings an offset cancels. The log's own noise is part of each limit."""
        readings, share = self.method.product.readings, self.stated.displacement_percent / 100
        for trial in self.method.evidence.trials:
            if "Δs_first" in trial and (last := trial.get("Δs_last")):
                span, spare = around(last.value, share * abs(last.value)), freeze_thaw.allowance(trial)
                slowed = max(readings.freeze_thaw_negligible_mm, readings.freeze_thaw_share * trial["Δs_first"].value)
                yield judged(criteria.THAW, last, readings.freeze_thaw_last_mm - spare, span)
                yield judged(criteria.THAW_SLOWED, last, slowed + spare, span)

    def _corrosion(self) -> Iterator[Verdict]:
        for trial in self.method.evidence.counted("17"):
            for symbol, criterion, limit, spread in (
                ("I_max", criteria.CURRENT, corrosion.CURRENT_LIMIT_UA, self.stated.current_uA),
                ("E_min", criteria.POTENTIAL, corrosion.POTENTIAL_LIMIT_V, self.stated.potential_V),
            ):
                if symbol in trial:
                    yield judged(criterion, trial[symbol], limit, around(trial[symbol].value, spread))

    def _seismic(self) -> Iterator[Verdict]:
        for factors in self.method.seismic.by_life.values():
            yield self._replayed(criteria.DEGRADATION, factors["α_seis"], 1)

    def _splitting(self, results: Values) -> Iterator[Verdict]:
        for symbol, limit in splitting.LIMITS.items():
            judge = self._scatter if symbol.startswith("cv") else self._replayed
            yield judge(criteria.SPLITTING[symbol], results[symbol], limit)

    def _fire(self, curve: fire.FireCurve) -> Iterator[Verdict]:
        if "f_bm,t,1" in curve:
            yield self._replayed(criteria.FIRE_CASE, curve["f_bm,t,1"], fire.CUT_OFF)
        errors = {point: self._error_about(curve, point) for point in curve.points}
        ratios = (1 + each.value for each in curve["cv"].parents())
        squares = math.fsum((ratio * error) ** 2 for ratio, error in zip(ratios, errors.values(), strict=True))
        cv, spread = curve["cv"].value, 100 * math.sqrt(squares / (len(errors) - 1))
        yield judged(criteria.FIRE_SCATTER, curve["cv"], fire.MOST_CV, (max(cv - spread, 0), cv + spread))
        over = fire.over_the_hottest(curve)
        excess = 100 * (mean([ratio for _, ratio in over]) - 1)
        span = around(excess, 100 * mean([ratio * errors[point] for point, ratio in over]))
        yield Verdict(criteria.FIRE_EXCESS, curve.of.label, excess, 100 * fire.OVERESTIMATE, span)

    def _error_about(self, curve: fire.FireCurve, point: fire.FirePoint) -> float:
        """As a share of the curve's strength: that of the load, and what that of the temperature comes to."""
        theta, function = point.theta.value, CURVES[curve.model].plain
        cooler = max(theta - self.stated.of_temperature(theta), 1)
        low, high = (function(curve["a"].value, curve["b"].value, each) for each in (theta, cooler))
        return (1 + self.stated.load) * high / low - 1

    def _steel(self) -> Iterator[Verdict]:
        for trial in self.method.evidence.trials:
            is_judged = trial.left_out in {"", YIELDED} and trial.specimen.series != "16"
            if is_judged and "f_y_MPa" in trial.specimen.numbers and (stress := steel_stress(trial)):
                span = around(stress, self.stated.load * stress)
                yield Verdict(criteria.STEEL, trial.id, stress, yield_strength(trial), span)

    def _temperatures(self) -> Iterator[Verdict]:
        """Those that the register states."""
        product = self.method.product
        for trial in self.method.evidence.trials:
            specimen, bounds = trial.specimen, dict[str, Span]()
            if trial.left_out or specimen.series in PASS_FAIL:
                continue
            if "temperature_C" in specimen.numbers:
                allowed = creep_temperatures(product)[: None if specimen.series in {"1", "14"} else 1]
                nominal = min(allowed, key=lambda each: abs(each - specimen.temperature))
                bounds["temperature_C"] = nominal - TEMPERATURE_TOLERANCE, nominal + TEMPERATURE_TOLERANCE
            for condition in CONDITIONS:
                is_stated = condition.column.endswith("_C") and condition.column in specimen.numbers
                if is_stated and condition.applies_to(specimen) and (found := condition.bounds(specimen, product)):
                    bounds[condition.column] = found.low, found.high
            for column, limits in bounds.items():
                value = specimen.numbers[column]
                span = around(value, self.stated.of_temperature(value))
                for criterion, limit in zip((criteria.WARM_ENOUGH, criteria.COOL_ENOUGH), limits, strict=True):
                    if math.isfinite(limit):
                        yield Verdict(criterion, f"{trial.id}, {column}", value, limit, span)
