"""Files that are neither plain text nor a workbook."""
