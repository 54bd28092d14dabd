"""The forms, as tables of fields. The models of the files validate them."""
