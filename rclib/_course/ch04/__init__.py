"""Chapter 4: deflections."""
