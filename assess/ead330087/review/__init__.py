"""What would be declared otherwise: with a record read the other way, an excluded test counted, or no decision?"""
