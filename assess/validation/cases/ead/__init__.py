"""The evaluation under EAD 330087, and the published ETAs."""
