"""The two published ETAs: as they come typed in, and from synthetic campaigns that have to give the same tables."""
