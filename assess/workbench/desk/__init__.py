"""What the workbench does with one opened folder. Nothing here knows the browser."""
