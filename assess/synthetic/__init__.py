"""Synthetic campaigns, for examples and tests. No real product and no real tests."""
