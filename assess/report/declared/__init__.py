"""The declared tables, as the report, the annex and the terminal all show them."""
