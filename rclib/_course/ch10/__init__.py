"""Chapter 10: footings."""
