"""The files that make a folder a campaign. Letter case does not matter."""

PRODUCT_FILE = "product.yaml"
REVIEW_FILE = "review.yaml"
REGISTERS = ("tests.csv", "tests.xlsx", "tests.xls")
# The optional tables, as files with one of these suffixes or as sheets of the register's workbook.
TABLE_SUFFIXES = (".csv", ".xlsx", ".xls")
CONCRETE_TABLES = ("concrete", "batches", "cubes", "Beton")
BAR_TABLES = ("bars", "lots", "rebars", "Stäbe")
DIARIES = ("diary", "dates", "Tagebuch")
MANIFEST_FILE = "assess-manifest.json"  # makes it a folder of results instead
