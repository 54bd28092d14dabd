"""`assess open`: the commands in a browser. It holds no rule, and all that it does ends in the campaign's files."""
