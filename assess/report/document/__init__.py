"""What a document consists of, and how its symbols and numbers are written."""
