"""Every function under `@case` in these packages is run, by `assess validate` and by pytest."""
