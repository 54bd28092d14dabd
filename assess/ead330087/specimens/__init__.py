"""One test on its own: its figures, its conditions, and whether they can be true."""
