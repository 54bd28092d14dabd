"""What the commands plan, curve, diff, verify and explain say, and the overview of an archive."""
