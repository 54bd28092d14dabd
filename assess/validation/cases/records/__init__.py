"""The forms of exports, and rough records."""
