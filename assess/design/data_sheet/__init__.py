"""The precalculated lengths, loads and mortar volumes of a data sheet, under EN 1992-1-1:2004."""
