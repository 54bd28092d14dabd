"""The test register: its columns, and the way from its cells to specimens."""
