"""Chapter 7: two-way slab systems."""
