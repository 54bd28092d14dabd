"""The evaluation report, for HTML and PDF."""
