"""The page Design, with its outcome and the form for a printed ETA."""
