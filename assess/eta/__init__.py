"""What is declared? The model of `eta.json`. Knows nothing of how it was assessed."""
