"""How does a person see it? Views of the trace; no formula of a standard is written here."""
