"""`review.yaml`: the engineer's decisions, and which of them are in force."""
