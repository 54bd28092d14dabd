"""A record the right way up: tension is positive, and displacement counts from the first sample."""

from assess.curves import Floats
from assess.curves.tension import Curve, dominant_sign
from assess.labfiles.record import Record


def signed(record: Record, role: str, sign: int | None = None) -> Floats:
    """A channel with tension positive; displacement also counts from the first sample."""
    values = record.channels[role]
    values = values - values[0] if role == "displacement" else values
    return values if role in record.signed or (sign or dominant_sign(values)) > 0 else -values


def curve_of(record: Record) -> Curve:
    return Curve(signed(record, "displacement"), signed(record, "load"), record.channels.get("time"))
