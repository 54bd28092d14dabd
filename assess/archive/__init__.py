"""A folder of campaigns: which there are, which have changed, and assessing those on all cores."""
