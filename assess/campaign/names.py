"""The files that make a folder a campaign. Letter case does not matter."""

PRODUCT_FILE = "product.yaml"
REGISTERS = ("tests.csv", "tests.xlsx", "tests.xls")
