"""Several transducers on one bar (B.2.2). Their mean hides a fault of one, so each is held against the others."""

import numpy as np

from assess.campaign.review.entries import offer
from assess.curves import Floats, highest
from assess.curves.noise import BIAS_MM, blur
from assess.screening.bench import Bench, Defect, Outcome
from assess.screening.spikes import leave_out_spikes


def gauges_of(bench: Bench) -> list[str]:
    return [role for role in bench.raw if role.startswith("displacement ")]


def average_gauges(bench: Bench) -> None:
    """Leaves the mean of the sound ones as the displacement, and no channel for any single one."""
    every = gauges_of(bench)
    if not every:
        return
    live = [role for role in every if role in bench.channels] or every[:1]
    bench.channels.setdefault(live[0], bench.raw[live[0]][bench.samples])
    mended = [leave_out_spikes(bench, role) is not None for role in live]
    signals = {role: bench.channels.pop(role) for role in live}
    for role in every:
        del bench.raw[role]
    mean = np.mean(list(signals.values()), axis=0)
    stopped = [role for role in live if len(live) > 1 and _stops(signals[role], mean)]
    if stopped and len(stopped) < len(live):
        offers = tuple(offer("drop", "use the other transducer alone", channel=role) for role in stopped)
        text = "one transducer stops while another goes on, so their mean may be too small"
        if bench.in_doubt(Defect(Outcome.IN_DOUBT, text, ", ".join(stopped), offers=offers)):
            bench.channels["displacement"] = np.mean([v for role, v in signals.items() if role not in stopped], axis=0)
            return
    if any(mended) or live != every:
        bench.channels["displacement"] = mean


def _stops(own: Floats, mean: Floats) -> bool:
    """Whether it stays at its farthest while the mean moves on, and does so before the mean has passed any δ1."""
    own, mean = np.abs(own - own[0]), np.abs(mean - mean[0])
    tolerance = blur(own, 6, 1.01)
    index = int((own >= highest(own) - tolerance).argmax())
    gained = highest(mean) - highest(mean[: index + 1])
    return bool(mean[index] < 3 and gained > max(3 * tolerance, min(0.02 * highest(mean), BIAS_MM)))
