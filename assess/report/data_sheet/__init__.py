"""The tables of a data sheet, to print and to filter."""
