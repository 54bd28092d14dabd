"""Anchorages and laps under EN 1992-1-1."""
