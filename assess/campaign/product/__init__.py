"""`product.yaml` and its blocks, as pydantic models."""
