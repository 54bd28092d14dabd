"""Is this a well-formed product and register? Knows no criterion of the EAD."""
