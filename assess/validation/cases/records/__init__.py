"""Records, registers and written results."""
