"""Chapter 1: design methods and strength requirements."""
