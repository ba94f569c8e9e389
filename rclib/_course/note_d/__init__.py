"""Note D: steel columns and base plates."""
