"""The calculation note of a design."""
