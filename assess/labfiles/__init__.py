"""Which channels does this export hold, in which units? Knows nothing of the EAD."""
