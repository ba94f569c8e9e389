"""Note A: wall, combined and strap footings."""
