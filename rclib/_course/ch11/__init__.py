"""Chapter 11: prestressed concrete in flexure."""
