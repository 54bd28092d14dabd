"""The draft of the ETA's specific part and annexes, for Word."""
