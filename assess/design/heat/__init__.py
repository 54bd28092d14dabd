"""Temperatures in concrete exposed to fire."""
