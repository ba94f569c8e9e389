"""Chapter 2: general principles of strength design."""
