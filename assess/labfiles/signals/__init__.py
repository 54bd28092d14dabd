"""From columns of numbers to the signals of one specimen, on one time."""
