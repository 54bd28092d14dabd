"""Synthetic exports in each form that is read."""
