"""The files that make a folder a campaign. Letter case does not matter."""

PRODUCT_FILE = "product.yaml"
REVIEW_FILE = "review.yaml"
REGISTERS = ("tests.csv", "tests.xlsx", "tests.xls")
