"""Proves an installed copy against values that it did not write."""
