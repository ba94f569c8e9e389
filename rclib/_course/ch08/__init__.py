"""Chapter 8: short columns."""
