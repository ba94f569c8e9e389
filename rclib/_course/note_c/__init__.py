"""Note C: static capacity of piles."""
