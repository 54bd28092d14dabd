"""Does this connection hold? Reads the declared tables alone, never test data."""
