"""Plots that read in greyscale: lines differ by their dashes and markers, never by colour alone."""
