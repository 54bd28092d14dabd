"""Synthetic records with the faults of a rig. What is expected is the signal before it was spoilt."""
