"""Chapter 5: design for flexure."""
