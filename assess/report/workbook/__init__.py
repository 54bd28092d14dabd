"""The Excel workbooks: the live assessment and the planned register."""
