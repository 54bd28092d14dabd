"""The plots of a specimen, as data that the browser draws."""
