"""The page Review, with the panel of a specimen and of a decision."""
