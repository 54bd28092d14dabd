"""The validation report, and what the terminal says of it."""
