"""The sheet and what it is made of. Knows nothing about concrete."""
