"""One module for each page, and for each of its larger parts."""
