"""Which verdicts and steps lie within the uncertainty of measurement. It marks them, and changes no value."""
