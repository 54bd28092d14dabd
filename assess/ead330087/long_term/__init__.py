"""Series 14 to 17 (2.2.1.7 to 2.2.1.10): sustained load, freeze/thaw, durability and corrosion."""
