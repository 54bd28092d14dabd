"""From sketches to images: with matplotlib, on all cores, and each only once. Knows nothing of what they show."""
