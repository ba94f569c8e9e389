"""Chapter 12: prestressed concrete in shear."""
