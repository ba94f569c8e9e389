"""Chapter 13: prestressed slab systems."""
