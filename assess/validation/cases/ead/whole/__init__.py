"""One whole campaign, calculated a second time from its register."""
