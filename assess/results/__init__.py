"""The assessment as flat tables and JSON files, and storing them whole."""
