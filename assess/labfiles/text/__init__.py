"""From the lines of a text export to columns of numbers."""
