"""The parts that several pages share. What a user may have typed goes in as text, never as markup or props."""
