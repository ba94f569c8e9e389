"""Note B: pile caps."""
