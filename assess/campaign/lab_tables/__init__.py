"""The optional tables beside the register: concrete strengths, lots of bars, and the diary of the tests."""
