"""Connections under EOTA TR 069."""
