"""A document as an editable Word file, on a blank page or on the user's template."""
