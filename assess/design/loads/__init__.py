"""Load combinations from a table, as an analysis program exports it or an engineer types it."""
