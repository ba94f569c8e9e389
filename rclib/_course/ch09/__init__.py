"""Chapter 9: slender columns."""
