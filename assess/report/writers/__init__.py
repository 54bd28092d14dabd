"""One writer for each format. They know documents and nothing of the assessment."""
