"""Moment-resisting connections under EOTA TR 069:2025."""
