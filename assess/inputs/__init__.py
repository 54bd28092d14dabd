"""What every reader shares: problems, text decoding, limits and YAML."""
