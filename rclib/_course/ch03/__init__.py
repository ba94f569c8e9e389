"""Chapter 3: distribution of flexural reinforcement."""
