"""Chapter 6: shear."""
