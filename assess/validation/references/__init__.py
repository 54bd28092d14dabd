"""A laboratory's own campaigns, design cases and exports, each with the values that it expects."""
