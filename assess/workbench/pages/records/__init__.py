"""The page Records, with the view of one export."""
