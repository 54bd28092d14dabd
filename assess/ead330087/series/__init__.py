"""The tests of one drilling method in groups, and the statistics of A2.5 to A2.9 on them."""
