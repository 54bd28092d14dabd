"""What does each clause of EAD 330087-01-0601 make of the figures? Knows nothing of files or output."""
