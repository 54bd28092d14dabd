"""Design under EN 1992 and EOTA TR 069."""
