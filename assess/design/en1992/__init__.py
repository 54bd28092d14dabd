"""Anchorages and laps under EN 1992-1-1:2004, 8.4 and 8.7, with the bond strength of the ETA."""
